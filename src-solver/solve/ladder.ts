import { largest, sum } from '../base/math/sums'
import type { Bench } from '../bench/bench'
import { ERROR_BOUND, type Numerics, type Quality } from '../project/solver-schema'
import { LEVEL_RATIO, type Refinement } from '../waves/marcher'
import type { SolvedStage } from './chain'
import { climb, leastRungs, type Levels } from './climb'

/** The level at which each quality is first tried, and the finest that it may go to */
const LEVELS: Record<Quality, { first: number; last: number }> = {
  preview: { first: 0, last: 2 },
  standard: { first: 1, last: 4 },
  fine: { first: 2, last: 5 },
}

/** What no refinement shows: single precision, and the warp's stencil */
const FLOOR = 2e-4

export const firstLevel = ({ quality }: Numerics): number => LEVELS[quality].first

type Way = keyof Refinement

/**
 * A spiky pump needs many time slices, but no more points across the beam. Measuring the two apart takes one more pass,
 * which pays in x and y, and in long chains.
 */
function firstLevels({ numerics, physics: { geometry }, stages }: Bench): Levels<Way> {
  const level = firstLevel(numerics)
  const isApart = geometry === 'cartesian' || (geometry === 'radial' && stages.length > 2)
  return { step: level, mesh: level, ...(isApart && { across: level }) } as Levels<Way>
}

export const plannedPasses = (bench: Bench): Refinement[] => leastRungs(firstLevels(bench))

/** An expert's grid is the one that gives the result, so the passes that measure its error take a coarser one. */
export function benchAt(bench: Bench, refinement: Refinement): Bench {
  const coarser = (count: number | undefined, way: Way): number | undefined =>
    count &&
    ((refinement[way] ?? refinement.mesh) < firstLevel(bench.numerics) ? Math.floor(count / LEVEL_RATIO) : count)
  const { steps, rows, cells, points } = bench.numerics
  const overrides = {
    steps: coarser(steps, 'step'),
    rows: coarser(rows, 'across'),
    cells: coarser(cells, 'mesh'),
    points: coarser(points, 'mesh'),
  }
  return { ...bench, numerics: { ...bench.numerics, ...overrides } }
}

/** Below this efficiency, differences are rounding noise: no design is judged on it. */
export const NO_YIELD = 1e-12

/** The most that any stage's efficiency differs between two passes, relative to the best stage's */
function difference(coarse: SolvedStage[], fine: SolvedStage[]): number {
  const efficiencies = (pass: SolvedStage[]): Float64Array[] =>
    pass.map(({ output }) => output.growth.y.map((energy) => energy / pass[0].output.pumpIn))
  const [before, after] = [efficiencies(coarse), efficiencies(fine)]
  const changes = after.map((curve, stage) => {
    const atEnd = Math.abs(curve.at(-1)! - before[stage].at(-1)!)
    const [x, otherX] = [fine[stage].output.growth.x, coarse[stage].output.growth.x]
    if (x.length !== otherX.length || x.some((z, point) => Math.abs(z - otherX[point]) > 1e-9)) return atEnd
    // Two curves may happen to cross at the end, so their last quarter counts too.
    const late = curve.map((value, point) => Math.abs(value - before[stage][point])).subarray(-Math.ceil(x.length / 4))
    return Math.max(atEnd, sum(late) / late.length)
  })
  return largest(changes) / Math.max(NO_YIELD, largest(after.map((curve) => curve.at(-1)!)))
}

export interface Climber {
  pass(refinement: Refinement, later: Refinement[]): Promise<SolvedStage[]>
  fits(refinement: Refinement): boolean
  /** The part of the quality's error that other things have taken */
  spent: number
  /** Rings that resolve the pump's diffraction take in steeper rays with each level, and so converge slowly. */
  resolvesDiffraction: boolean
}

/** Errors are relative to the best stage's efficiency. */
export interface Converged {
  stages: SolvedStage[]
  gridError: number
  /** A bound on pump diffraction, where that was too small to solve */
  skipped: number
  /** An allowance for what is taken from round beams and from rays, which no grid can lower */
  doubt: number
  /** What pump diffraction changed, where it was found on a round beam */
  roundChange?: number
  /** The factor by which it changed the combiner's efficiency */
  combining?: number
}

/** Where other things use up most of the quality's error, a finer grid would be of little use. It keeps this share of the larger. */
const LEAST_SHARE = 0.3

/** Refines the steps, which is cheap, and the mesh, until the result has its quality. */
export async function refine(
  bench: Bench,
  { pass, fits, spent, resolvesDiffraction }: Climber,
): Promise<Pick<Converged, 'stages' | 'gridError'>> {
  const { numerics } = bench
  const { first, last } = LEVELS[numerics.quality]
  const bound = ERROR_BOUND[numerics.quality]
  // A draft that has left out more than its quality allows is only a first number.
  const allowed =
    bench.draft && spent > bound ? spent : Math.max(bound - spent - FLOOR, LEAST_SHARE * Math.max(bound, spent))
  const levels = firstLevels(bench)
  const mesh = (numerics.rows ?? numerics.cells ?? numerics.points) ? first : last
  const { result, error } = await climb({
    first: levels,
    last: { step: numerics.steps ? first : last + 1, mesh, across: mesh },
    allowed: () => allowed,
    firstOrder: resolvesDiffraction ? ('across' in levels ? 'across' : 'mesh') : undefined,
    pass,
    fits,
    difference,
  })
  return { stages: result, gridError: error + FLOOR }
}
