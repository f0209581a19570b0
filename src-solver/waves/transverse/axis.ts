// One axis of the grid in x and y.
import type { Range } from '../../base/math/curves'
import { gaussLegendre } from '../../base/math/gauss-legendre'
import { clamp } from '../../base/math/sums'
import type { Bench } from '../../bench/bench'
import { addRoughness, sampleParts } from './beam-scales'
import { MODE_MARGIN, OUTSIDE_GRID, slippingWavenumber, travellingWavenumber } from './resolution'

/** Lengths are in m, as at the launch, and wavenumbers in rad/m. */
export interface GridAxis {
  range: Range
  /** Whether all is the same at −x as at x. Only the nodes above zero are then kept. */
  isMirrored: boolean
  /** Whether the range ends at the first aperture, short of the beam's edge */
  isCut: boolean
  nodes: Float64Array
  /** The stretch that each node stands for runs from one of these to the next. */
  borders: Float64Array
  /** Of the finest THz mode, and of the THz source's edges */
  modeLimit: number
  edge: number
}

/** At level 0 the nodes resolve this many times the wavenumber of the source's edges. */
const PER_EDGE = 2.5
/** Across the beam at level 0. A camera frame's noise would ask for any number. */
const NODES = { least: 16, most: 56 }
/** The source's edges are found on this many lines across the beam, of so many samples. */
const [LINES, SAMPLES] = [5, 256]

export interface AxisScales {
  beam: Range
  edge: number
}

export function axisScales({ pump }: Bench, axis: 'x' | 'y'): AxisScales {
  const box = pump.boxHolding(1 - 10 * OUTSIDE_GRID)
  const [[low, high], across] = axis === 'x' ? [box.x, box.y] : [box.y, box.x]
  const step = (high - low) / SAMPLES
  const sums = [0, 0, 0]
  for (let line = 1; line <= LINES; line++) {
    const other = across[0] + ((across[1] - across[0]) * line) / (LINES + 1)
    const sampled = sampleParts(pump, SAMPLES, (part, sample) => {
      const at = low + (sample + 0.5) * step
      return axis === 'x' ? part.field(at, other) : part.field(other, at)
    })
    for (const { beat } of sampled) addRoughness(beat, step, sums, false)
  }
  return { beam: [low, high], edge: Math.sqrt(sums[2] / (sums[1] || 1)) }
}

/** @param width the first aperture's, along this axis */
export function planAxis(
  bench: Bench,
  { beam, edge }: AxisScales,
  width: number,
  isMirrored: boolean,
  fineness: number,
): GridAxis {
  const { crystal } = bench.stages[0]
  const range = beam.map((end) => clamp(end, -width / 2, width / 2)) as Range
  const span = range[1] - range[0]
  const isCut = span < beam[1] - beam[0]
  const wanted = Math.min(PER_EDGE * edge, travellingWavenumber(bench, crystal))
  const soft = clamp(wanted, (NODES.least * Math.PI) / span, (NODES.most * Math.PI) / span)
  const modes = isCut ? clamp(slippingWavenumber(bench, crystal), soft, (NODES.most * Math.PI) / span) : soft
  // Even nodes sum a soft beam to any order, and Gauss's one that has a hard edge, at π / 2 times the count.
  const perMode = isCut ? (span * (1 + soft / modes)) / 4 : span / Math.PI
  const count = 2 * Math.ceil((bench.numerics.rows ?? fineness * modes * perMode) / 2)
  const even = {
    nodes: new Float64Array(count).map((_, node) => range[0] + ((node + 0.5) * span) / count),
    weights: new Float64Array(count).fill(span / count),
  }
  const { nodes, weights } = isCut ? gaussLegendre(...range, count) : even
  const borders = new Float64Array(count + 1).fill(range[0])
  weights.forEach((weight, node) => (borders[node + 1] = borders[node] + weight))
  const first = isMirrored ? count / 2 : 0
  const modeLimit = Math.min(count / perMode, MODE_MARGIN * fineness * modes) * (1 - 1e-9)
  return {
    range,
    isMirrored,
    isCut,
    nodes: nodes.slice(first),
    borders: borders.slice(first),
    modeLimit,
    edge: Math.sqrt(fineness) * Math.min(edge, soft),
  }
}
