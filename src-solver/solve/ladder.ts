import { largest, sum } from '../base/math/sums'
import type { Bench } from '../bench/bench'
import { ERROR_BOUND, type Numerics, type Quality } from '../project/solver-schema'
import { LEVEL_RATIO, type Refinement } from '../waves/marcher'
import type { Scheme } from '../waves/scheme'
import type { SolvedStage } from './chain'
import { climb, leastRungs, SAFETY } from './climb'

/** The level at which each quality is first tried, and the finest that it may go to */
const LEVELS: Record<Quality, { first: number; last: number }> = {
  preview: { first: 0, last: 2 },
  standard: { first: 1, last: 4 },
  fine: { first: 2, last: 5 },
}

/** What no refinement shows: single precision, and the warp's stencil */
const FLOOR = 2e-4

export const firstLevel = ({ quality }: Numerics): number => LEVELS[quality].first

export const errorBoundOf = ({ numerics, errorBound }: Bench): number => errorBound ?? ERROR_BOUND[numerics.quality]

type Way = keyof Refinement

/**
 * The level across the beam where the correction for pump diffraction also corrects for those points. It solves the same
 * beam on far more of them, so they need no refining here.
 */
export function correctedAcross({ treatment }: Scheme, { physics, numerics }: Bench): number | undefined {
  return treatment === 'corrected' && physics.geometry === 'radial' ? Math.max(0, firstLevel(numerics) - 1) : undefined
}

/**
 * A spiky pump needs many time slices, but no more points across the beam. Measuring the two apart takes one more pass,
 * which pays in x and y, and in long chains.
 */
function firstLevels(scheme: Scheme, bench: Bench): Refinement {
  const { numerics, physics, stages } = bench
  const level = firstLevel(numerics)
  const isLong = physics.geometry === 'radial' && stages.length > 2 && correctedAcross(scheme, bench) === undefined
  return { step: level, mesh: level, ...((physics.geometry === 'cartesian' || isLong) && { across: level }) }
}

/** The chance that the first steps are too long, as in random chains. It only says which passes are worth making ahead. */
const FINER_STEPS: Record<Quality, number> = { preview: 0.2, standard: 0.5, fine: 0.5 }

export interface Rung {
  refinement: Refinement
  /** Whether it may give the result, or only measures its error */
  isCandidate: boolean
}

function rungAt(scheme: Scheme, bench: Bench, levels: Refinement): Rung {
  const most = correctedAcross(scheme, bench)
  return {
    refinement: most === undefined ? levels : { ...levels, across: Math.min(most, levels.mesh) },
    isCandidate: (levels.across ?? levels.mesh) >= firstLevel(bench.numerics),
  }
}

/** The passes of a run whose first grid suffices */
export function plannedRungs(scheme: Scheme, bench: Bench): Rung[] {
  return leastRungs(firstLevels(scheme, bench)).map((levels) => rungAt(scheme, bench, levels))
}

/** The planned passes, and then those that take their place if the steps need refining once */
export function likelyRungs(scheme: Scheme, bench: Bench): (Rung & { chance: number })[] {
  const chance = bench.numerics.steps || bench.stages.length === 1 ? 0 : FINER_STEPS[bench.numerics.quality]
  const planned = leastRungs(firstLevels(scheme, bench))
  return [
    ...planned.map((levels, index) => ({ levels, chance: index < 2 ? 1 : 1 - chance })),
    ...planned.slice(1).map((levels) => ({ levels: { ...levels, step: levels.step + 1 }, chance })),
  ].flatMap(({ levels, chance }) => (chance > 0 ? [{ ...rungAt(scheme, bench, levels), chance }] : []))
}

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
  pass(rung: Rung, later: Rung[]): Promise<SolvedStage[]>
  fits(rung: Rung): boolean
  /** The part of the quality's error that other things have taken */
  spent: number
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
  scheme: Scheme,
  bench: Bench,
  { pass, fits, spent }: Climber,
): Promise<Pick<Converged, 'stages' | 'gridError'>> {
  const { numerics } = bench
  const { first, last } = LEVELS[numerics.quality]
  const bound = errorBoundOf(bench)
  // A draft that has left out more than its quality allows is only a first number.
  const allowed =
    bench.draft && spent > bound ? spent : Math.max(bound - spent - FLOOR, LEAST_SHARE * Math.max(bound, spent))
  const levels = firstLevels(scheme, bench)
  const mesh = (numerics.rows ?? numerics.cells ?? numerics.points) ? first : last
  const dearest = 'across' in levels ? 'across' : 'mesh'
  // Rings that resolve the pump's diffraction take in steeper rays with each level, and so converge slowly.
  const isSlow = scheme.treatment === 'resolved' && scheme.method !== 'direct'
  const on = (levels: Refinement): Rung => rungAt(scheme, bench, levels)
  const { result, error } = await climb({
    first: levels,
    last: { step: numerics.steps ? first : last + 1, mesh, across: mesh },
    allowed: () => allowed,
    errorFrom: (change, way) => (isSlow && way === dearest ? SAFETY.firstOrder * change : undefined),
    pass: (rung, later) => pass(on(rung), later.map(on)),
    fits: (rung) => fits(on(rung)),
    difference,
  })
  return { stages: result, gridError: error + FLOOR }
}
