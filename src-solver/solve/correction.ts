// Pump diffraction as a correction. A round beam is solved with it and without, on a grid that is fine across the beam
// and coarse in time. The difference is put on a result that is fine in time, or in x and y.
import { largest } from '../base/math/sums'
import type { Bench } from '../bench/bench'
import { combine } from '../bench/coupler/combiner'
import { departureFromRound, roundBench } from '../bench/round-bench'
import { ERROR_BOUND } from '../project/solver-schema'
import { PLANNED_ROOM, totalCost, type Cost, type Refinement, type Room } from '../waves/marcher'
import type { Scheme } from '../waves/scheme'
import { splitStepScheme } from '../waves/split-step/scheme'
import type { SolvedStage } from './chain'
import { climb, leastRungs, type Levels } from './climb'
import { bandEnergy, corrected, shareOfPump, type Twins } from './corrected-stage'
import { firstLevel, NO_YIELD } from './ladder'
import { makePass, withRoom, type Run } from './run'

/** From the result's first level: the levels across the beam and in time that are tried first, and how far they may go on */
const LEVELS = { across: 0, time: -2, further: 3 }
/** On fewer time slices than at this level, one slice's caustics pass for the whole pulse's. */
const HOT_SPOT_LEVEL = -1
/** Both passes take the same steps, whose error all but cancels. So those stay coarse, and go up by half levels. */
const stepLevel = (time: number): number => time / 2 - 1
/** Of the quality's error, what the correction may take */
const SHARE_OF_ERROR = 0.65
/**
 * The share of a round beam's change that is counted as doubt: so many times the real beam's departure from it, up to
 * a half. It is an allowance, since no beam in x and y has been solved with pump diffraction.
 */
const DOUBT = { perDeparture: 10, most: 0.5 }

export interface Correction {
  apply(stages: SolvedStage[]): SolvedStage[]
  /** All are relative to the best stage's efficiency. */
  change: number
  gridError: number
  doubt: number
  /** A factor on the combiner's efficiency, since the stages' THz beams change their shapes */
  combining: number
}

type Rung = Levels<'across' | 'time'>

interface CorrectionPlan {
  bench: Bench
  resolved: Scheme
  plain: Scheme
  first: Rung
}

function plan({ method }: Scheme, whole: Bench): CorrectionPlan {
  const bench = roundBench(whole)
  const [resolved, plain] = (['resolved', 'left-out'] as const).map((treatment) =>
    splitStepScheme(bench, method === 'beat' ? 'beat' : 'full', { treatment }),
  )
  const level = firstLevel(whole.numerics)
  return {
    bench,
    resolved,
    plain,
    first: {
      across: level + LEVELS.across,
      time: resolved.makesHotSpots ? Math.max(level + LEVELS.time, HOT_SPOT_LEVEL) : level + LEVELS.time,
    },
  }
}

const gridAt = ({ across, time }: Rung): Refinement => ({ step: stepLevel(time), mesh: time, across })
/** Without diffraction a grid is cheap, so it is finer across the beam from the start, and stays so. */
const plainAt = (first: Rung, { time }: Rung): Refinement => gridAt({ across: first.across + 1, time })

/** Of the two passes on each of these rungs */
function costsOf({ bench, resolved, plain, first }: CorrectionPlan, rungs: Rung[], room: Room): Cost[] {
  return rungs.flatMap((levels) => [
    resolved.cost(bench, gridAt(levels), room),
    plain.cost(bench, plainAt(first, levels), room),
  ])
}

/** Of the passes that every correction makes */
export function correctionCosts(scheme: Scheme, whole: Bench): Cost[] {
  if (scheme.treatment !== 'corrected') return []
  const planned = plan(scheme, whole)
  return costsOf(planned, leastRungs(planned.first), PLANNED_ROOM)
}

export function correctionCores(scheme: Scheme, whole: Bench): number {
  if (scheme.treatment !== 'corrected') return Infinity
  const { bench, resolved, first } = plan(scheme, whole)
  return resolved.mostCores(bench, gridAt(first))
}

/** Each stage's change of efficiency, relative to the best stage's */
function changesOf({ resolved, plain }: Twins): number[] {
  const efficiencies = (pass: SolvedStage[]): number[] => pass.map((_, stage) => shareOfPump(pass, stage, bandEnergy))
  const [after, before] = [efficiencies(resolved), efficiencies(plain)]
  return after.map((efficiency, stage) => (efficiency - before[stage]) / Math.max(NO_YIELD, largest(after)))
}

const combined = (stages: SolvedStage[]): number => combine(stages.map(({ outcoupled }) => outcoupled())).efficiency

const sizeOf = (twins: Twins): number => largest(changesOf(twins).map(Math.abs))

export interface CorrectionOptions {
  fits(cost: Cost): boolean
  withViews: boolean
  /** The work that will follow the correction */
  secondsAfter: number
}

export async function correctForDiffraction(
  run: Run,
  scheme: Scheme,
  whole: Bench,
  { fits, withViews, secondsAfter }: CorrectionOptions,
): Promise<Correction> {
  const planned = plan(scheme, whole)
  const { bench, resolved, plain, first } = planned
  const doubtShare = Math.min(DOUBT.most, DOUBT.perDeparture * departureFromRound(whole))
  const isRadial = whole.physics.geometry === 'radial'
  let doubt = 0
  const { result, error } = await withRoom(bench, (room) =>
    climb<keyof Rung, Twins>({
      first,
      last: { across: first.across + LEVELS.further, time: first.time + LEVELS.further },
      allowed: () => Math.max(SHARE_OF_ERROR * ERROR_BOUND[bench.numerics.quality], doubt / 2),
      fits: (levels) => fits(resolved.cost(bench, gridAt(levels), room)),
      async pass(levels, later) {
        run.progress.expect(totalCost(costsOf(planned, [levels, ...later], room)).seconds + secondsAfter)
        const common = { bench, room, what: 'pump diffraction' }
        const showsProfile = withViews && isRadial && levels.time >= first.time
        const stages = await makePass(run, {
          ...common,
          scheme: resolved,
          refinement: gridAt(levels),
          withViews: showsProfile,
        })
        const twins = {
          resolved: stages,
          plain: await makePass(run, { ...common, scheme: plain, refinement: plainAt(first, levels), stepsOf: stages }),
        }
        // Beside the doubt of the beam's shape, a much finer grid would be of no use.
        doubt = doubtShare * sizeOf(twins)
        return twins
      },
      difference(coarse, fine) {
        const before = changesOf(coarse)
        return largest(changesOf(fine).map((change, stage) => Math.abs(change - before[stage])))
      },
    }),
  )
  return {
    apply: (stages) => stages.map((_, stage) => corrected(stages, stage, result)),
    change: sizeOf(result),
    combining: combined(result.resolved) / combined(result.plain),
    gridError: error,
    doubt,
  }
}
