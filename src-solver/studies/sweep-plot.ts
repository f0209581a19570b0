import { siPrefix } from '../format'
import type { Project } from '../project/schema'
import type { Sweep } from '../project/study-schema'
import type { StageSummary, Summary } from '../system/result'
import type { Axis, Marker, Plot, Series } from '../views/plot'
import { damageShare, exceedsDamageLimit } from './damage'
import { parameterAt } from './parameters'
import type { Point } from './runner'

interface Quantity {
  label: string
  unit: string
  /** Of the whole source; left out where there is no such thing */
  total?(summary: Summary): number
  stage(stage: StageSummary): number | null
  /** Whether more is better */
  hasBest?: boolean
}

export const SWEEP_QUANTITIES = {
  efficiency: {
    label: 'Efficiency',
    unit: '%',
    total: (summary) => 100 * summary.totalEfficiency,
    stage: (stage) => 100 * stage.efficiency,
    hasBest: true,
  },
  energy: {
    label: 'THz energy',
    unit: 'J',
    total: (summary) => summary.terahertzEnergyJ,
    stage: (stage) => stage.terahertzEnergyJ,
    hasBest: true,
  },
  frequency: { label: 'Mean THz frequency', unit: 'THz', stage: (stage) => stage.meanFrequencyTHz },
  coupler: { label: 'Coupler transmission', unit: '%', stage: (stage) => 100 * stage.couplerTransmission },
  effectiveLength: { label: 'Effective length', unit: 'mm', stage: (stage) => stage.effectiveLengthMm },
  damage: {
    label: 'Share of the damage fluence',
    unit: '%',
    stage: (stage) => (100 * stage.peakFluenceJPerCm2) / stage.damageFluenceJPerCm2,
  },
} satisfies Record<string, Quantity>

export interface SweepView {
  quantity: keyof typeof SWEEP_QUANTITIES
  /** Whose value a map shows, for a quantity that has no total */
  stage: number
  /** By axis: the step at which each axis that is not drawn is held */
  steps: number[]
}

export interface SweepData {
  project: Project
  sweep: Sweep
  axes: number[][]
  /** In the grid's order, with gaps where a point is not finished */
  points: (Point | undefined)[]
}

/** The axes that are drawn: the first two that have more than one value */
export function drawnAxes({ vary }: Sweep): number[] {
  const moving = [...vary.keys()].filter((axis) => vary[axis].count > 1)
  return moving.length > 0 ? moving.slice(0, 2) : [0]
}

/**
 * A curve or a map. `shown` holds the point behind each of its values, so that one can be picked.
 * @param present the value of each axis in the open design, to be marked
 */
export function sweepPlot(
  { project, sweep, axes, points }: SweepData,
  view: SweepView,
  present: (number | undefined)[],
): { plot: Plot; shown: (Point | undefined)[] } {
  const [across, up] = drawnAxes(sweep) as [number, number?]
  const pointAt = (column: number, row: number): Point | undefined => {
    const stepOf = (axis: number): number => (axis === across ? column : axis === up ? row : (view.steps[axis] ?? 0))
    return points[axes.reduce((index, values, axis) => index * values.length + stepOf(axis), 0)]
  }
  const rows = up === undefined ? [0] : [...axes[up].keys()]
  const shown = rows.flatMap((row) => axes[across].map((_, column) => pointAt(column, row)))
  const axisOf = (axis: number): Axis => {
    const { label, unit } = parameterAt(project, sweep.vary[axis].path)
    return { label, unit, log: sweep.vary[axis].scale === 'log' }
  }

  const quantity: Quantity = SWEEP_QUANTITIES[view.quantity]
  const largest = shown.reduce((most, point) => Math.max(most, point?.summary?.terahertzEnergyJ ?? 0), 0)
  const { prefix, factor } = siPrefix(quantity.unit === 'J' ? largest : 1)
  const valuesOf = (of: (summary: Summary) => number | null): number[] =>
    shown.map((point) => ((point?.summary && of(point.summary)) ?? NaN) / factor)
  const ofStage = (stage: number): number[] => valuesOf((summary) => quantity.stage(summary.stages[stage]))
  const main = quantity.total ? valuesOf(quantity.total) : ofStage(view.stage)
  const damaged = shown.map((point) => Boolean(point?.summary && exceedsDamageLimit(damageShare(point.summary))))
  const best = quantity.hasBest
    ? main.reduce((top, value, index) => (!damaged[index] && value > (main[top] ?? 0) ? index : top), -1)
    : -1
  const bestLabel = damaged.includes(true) ? 'Best under the damage limit' : 'Best'
  const value = { label: quantity.label, unit: prefix + quantity.unit }
  const isWithin = (axis: number): boolean => present[axis]! >= axes[axis][0] && present[axis]! <= axes[axis].at(-1)!
  const x = axes[across]
  const markers: Marker[] = []

  if (up !== undefined) {
    const y = axes[up]
    if (best >= 0) markers.push({ label: bestLabel, x: x[best % x.length], y: y[Math.floor(best / x.length)] })
    const isBest = markers[0]?.x === present[across] && markers[0]?.y === present[up]
    if (isWithin(across) && isWithin(up) && !isBest)
      markers.push({ label: 'This design', x: present[across], y: present[up] })
    const title = `${quantity.label}, ${quantity.total ? 'in total' : `stage ${view.stage + 1}`}`
    const note = 'Click a tile to load that design. An empty tile has failed, or is not finished.'
    const [xAxis, yAxis] = [across, up].map((axis) => ({ ...axisOf(axis), values: axes[axis] }))
    return {
      plot: { kind: 'map', title, note, x: xAxis, y: yAxis, z: value, values: main, cells: true, markers },
      shown,
    }
  }

  const inCrystal = view.quantity === 'efficiency' ? ', in the crystal' : ''
  const series: Series[] = project.stages.map((_, stage) => ({
    name: `Stage ${stage + 1}${inCrystal}`,
    x,
    y: ofStage(stage),
    colour: stage,
    style: quantity.total ? 'dashed' : 'marked',
  }))
  if (quantity.total) series.unshift({ name: 'Total', x, y: main, colour: 'ink', style: 'marked' })
  if (shown.some((point) => point?.error)) {
    const floor = series.flatMap(({ y }) => Array.from(y)).reduce((low, y) => (y < low ? y : low), Infinity)
    const y = shown.map((point) => (point?.error ? (Number.isFinite(floor) ? floor : 0) : NaN))
    series.push({ name: 'Failed', x, y, colour: 'muted', style: 'points' })
  }
  if (best >= 0) markers.push({ label: bestLabel, x: x[best], y: main[best] })
  if (isWithin(across)) markers.push({ label: 'This design', x: present[across] })
  const range: Axis['range'] = x.length > 1 ? [x[0], x.at(-1)!] : undefined
  const note = 'Click a point to load that design.'
  return {
    plot: { kind: 'lines', title: quantity.label, note, x: { ...axisOf(across), range }, y: value, series, markers },
    shown,
  }
}
