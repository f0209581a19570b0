import { besselZero } from '../math/bessel'
import { clamp, largest, sum } from '../math/sums'
import { ERROR_BOUND } from '../project/solver-schema'
import type { Bench } from '../system/bench'
import { LEVEL_RATIO, type Refinement, type Room } from '../system/marcher'
import type { Forecast } from './forecast'
import { besselRings, type Rings } from './radial'

export type TimeBase = 'beat' | 'full'

/**
 * What all stages share. The pump's phase winds too fast across rows and cells to be interpolated, so these stay
 * the same along the chain, while each stage finds its own steps, spectral band and THz modes.
 */
export interface Grid {
  base: TimeBase
  /** The rows of the pump. In plane geometry there is one, on axis, and `rings` only give the beam its shape. */
  rows: Rings
  rings: Rings
  /** Of the rings, m */
  radius: number
  spacing: number
  diffracts: boolean
  /** The finest THz mode, rad/m */
  modeLimit: number
  /** Beat: the slow time of each cell. Full: the window's start. In s. */
  cellTimes: Float64Array
  /** The stretch of time that a cell stands for, s */
  cellDuration: number
  /** Spectral bin n lies at origin + n × binWidth, Hz */
  origin: number
  binWidth: number
  /** The THz takes bins 1 to this one. */
  harmonics: number
  /** How much finer than at level 0 */
  stepFineness: number
  meshFineness: number
}

const MOST_ROWS = 8000
/** Pump diffraction is left out where its effect is below this share of the error allowed. */
const NEGLIGIBLE = 0.4

/** Rounds up in steps of 9 %, so that a small edit to a late stage seldom changes the grid of those before it. */
function roundUp(value: number): number {
  return 2 ** (Math.ceil(8 * Math.log2(value)) / 8)
}

export function diffractsPump({ physics, numerics }: Bench, { diffractionEffect }: Forecast): boolean {
  const matters = diffractionEffect > NEGLIGIBLE * ERROR_BOUND[numerics.quality]
  return physics.geometry === 'radial' && physics.pumpDiffraction && matters
}

type RadialPart = Pick<Grid, 'rows' | 'rings' | 'radius' | 'spacing' | 'diffracts' | 'modeLimit'>

function planRadius(bench: Bench, forecast: Forecast, fineness: number, room: number): RadialPart {
  const { pump, physics, numerics, stages } = bench
  const { beam, spread } = forecast
  const diffracts = diffractsPump(bench, forecast)
  const lit = diffracts ? room * beam.radius * roundUp(1.02 + spread / beam.radius) : beam.radius
  const radius = Math.min(lit, 1.1 * stages[0].crystal.apertureRadius)

  const smooth = fineness * Math.max(4 * beam.sourceEdge, 40 / radius)
  const winding = fineness * (2 * beam.field + roundUp(1 + forecast.stages.at(-1)!.phase) * 0.6 * beam.source)
  const wanted = Math.ceil(((diffracts ? Math.max(smooth, winding) : smooth) * radius) / Math.PI)
  const count = numerics.rows ?? Math.min(wanted, MOST_ROWS)
  const rings = besselRings(radius, count)
  const limit = besselZero(count + 1) / radius
  const axis = {
    radii: Float64Array.of(0),
    areas: Float64Array.of(
      sum(rings.areas.map((area, ring) => area * pump.fluence(rings.radii[ring]))) / pump.fluence(0),
    ),
  }
  return {
    rows: physics.geometry === 'plane' ? axis : rings,
    rings,
    radius,
    spacing: Math.PI / limit,
    diffracts,
    modeLimit: diffracts && physics.terahertzDiffraction ? Math.min(limit, 1.5 * smooth) : limit,
  }
}

type TimePart = Pick<Grid, 'cellTimes' | 'cellDuration' | 'origin' | 'binWidth'>

function planCells({ pump, numerics, stages }: Bench, fineness: number): TimePart {
  const span = pump.duration * clamp(3.1 + 0.7 * Math.log(fineness), 2.8, 4.4)
  // After the first stage the pump's structure changes faster along the envelope.
  const perDuration = stages.length === 1 ? 2.6 : 4
  const cells = numerics.cells ?? Math.ceil((perDuration * fineness * span) / pump.duration)
  return {
    cellTimes: Float64Array.from({ length: cells }, (_, cell) => ((cell + 0.5) / cells - 0.5) * span),
    cellDuration: span / cells,
    origin: pump.parts[0].frequency,
    binWidth: pump.lineSpacing!,
  }
}

function planWindow({ pump, designFrequency }: Bench, { stages, stretch }: Forecast, room: number): TimePart {
  const [first, last] = pump.span
  const lead = room * roundUp(0.02 * (last - first) + stretch / 2 + 1 / designFrequency)
  const duration = roundUp(last - first + 2 * lead + 1.05 * largest(stages.map(({ walkOff }) => walkOff)))
  return {
    cellTimes: Float64Array.of(first - lead),
    cellDuration: duration,
    origin: pump.centreFrequency,
    binWidth: 1 / duration,
  }
}

export function planGrid(bench: Bench, forecast: Forecast, base: TimeBase, refinement: Refinement, room: Room): Grid {
  const meshFineness = LEVEL_RATIO ** refinement.mesh
  const time = base === 'beat' ? planCells(bench, meshFineness) : planWindow(bench, forecast, room.time)
  return {
    base,
    ...planRadius(bench, forecast, meshFineness, room.radius),
    ...time,
    harmonics: Math.max(1, Math.ceil((bench.physics.terahertzLimitTHz * 1e12) / time.binWidth - 0.5)),
    stepFineness: LEVEL_RATIO ** refinement.step,
    meshFineness,
  }
}
