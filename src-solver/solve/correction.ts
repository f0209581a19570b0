// Pump diffraction as a correction. A scale model of a round beam is solved with it and without, on a grid that is fine
// across the beam and coarse in time. The difference is put on a result that is fine in time, or in x and y.
import { largest } from '../base/math/sums'
import type { Bench } from '../bench/bench'
import { combine } from '../bench/coupler/combiner'
import { departureFromRound, roundBench } from '../bench/round-bench'
import { scaleModel } from '../bench/scale-model'
import { ERROR_BOUND } from '../project/solver-schema'
import { LEVEL_RATIO, PLANNED_ROOM, totalSeconds, type Cost, type Refinement, type Room } from '../waves/marcher'
import type { Scheme } from '../waves/scheme'
import { splitStepScheme } from '../waves/split-step/scheme'
import type { SolvedStage } from './chain'
import { climb, leastRungs, SAFETY } from './climb'
import { bandEnergy, corrected, shareOfPump, type Twins } from './corrected-stage'
import { correctedAcross, firstLevel, NO_YIELD } from './ladder'
import { makePass, withRoom, type PassPlan, type Run } from './run'

/** From the result's first level: the levels that are tried first, and how far those of the grid may go on */
const LEVELS = { across: 0, time: -2, model: -4, further: 3 }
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
  /** Of each stage's efficiency. These and the errors are relative to the best stage's. */
  changes: number[]
  gridError: number
  doubt: number
  /** A factor on the combiner's efficiency, since the stages' THz beams change their shapes */
  combining: number
}

/** At the model's level 0 the pump is the real one, and each level below makes its wavelength 1.5 times longer. */
type Rung = { across: number; time: number; model?: number }

const scaleAt = (level = 0): number => LEVEL_RATIO ** -level

type TwinPlan = Pick<PassPlan, 'scheme' | 'bench' | 'refinement'>

interface CorrectionPlan {
  first: Rung
  twinsAt(rung: Rung): Record<keyof Twins, TwinPlan>
}

function plan(scheme: Scheme, whole: Bench): CorrectionPlan {
  const round = roundBench(whole)
  const models = new Map<number, { bench: Bench } & Record<keyof Twins, Scheme>>()
  function modelAt(level = 0): { bench: Bench } & Record<keyof Twins, Scheme> {
    if (!models.has(level)) {
      const bench = scaleModel(round, scaleAt(level))
      const [resolved, plain] = (['resolved', 'left-out'] as const).map((treatment) =>
        splitStepScheme(bench, scheme.method === 'beat' ? 'beat' : 'full', { treatment }),
      )
      models.set(level, { bench, resolved, plain })
    }
    return models.get(level)!
  }
  const level = firstLevel(whole.numerics)
  // The model's error is measured against the next coarser one, which may be further from the real pump.
  let model = 0
  while (model > level + LEVELS.model && scheme.bearsScale?.(scaleAt(model - 1))) model--
  const first: Rung = {
    across: level + LEVELS.across,
    time: scheme.makesHotSpots ? Math.max(level + LEVELS.time, HOT_SPOT_LEVEL) : level + LEVELS.time,
    ...(model < 0 && { model }),
  }
  // In x and y the result's own points are measured, so the plain twin's are fine enough to add no change of their own.
  const plainAcross = correctedAcross(scheme, whole) ?? first.across + 1
  return {
    first,
    twinsAt({ across, time, model }) {
      const { bench, resolved, plain } = modelAt(model)
      const inTime = { step: stepLevel(time), mesh: time }
      return {
        resolved: { scheme: resolved, bench, refinement: { ...inTime, across } },
        plain: { scheme: plain, bench, refinement: { ...inTime, across: plainAcross } },
      }
    },
  }
}

/** Of the two passes on each of these rungs */
function costsOf({ twinsAt }: CorrectionPlan, rungs: Rung[], room: Room): Cost[] {
  return rungs
    .flatMap((rung) => Object.values(twinsAt(rung)))
    .map(({ scheme, bench, refinement }) => scheme.cost(bench, refinement, room))
}

/** Of the passes that every correction makes */
export function correctionCosts(scheme: Scheme, whole: Bench): Cost[] {
  if (scheme.treatment !== 'corrected') return []
  const planned = plan(scheme, whole)
  return costsOf(planned, leastRungs(planned.first), PLANNED_ROOM)
}

/** Each stage's change of efficiency, relative to the best stage's */
function changesOf({ resolved, plain }: Twins): number[] {
  const efficiencies = (pass: SolvedStage[]): number[] => pass.map((_, stage) => shareOfPump(pass, stage, bandEnergy))
  const [after, before] = [efficiencies(resolved), efficiencies(plain)]
  return after.map((efficiency, stage) => (efficiency - before[stage]) / Math.max(NO_YIELD, largest(after)))
}

const combined = (stages: SolvedStage[]): number => combine(stages.map(({ outcoupled }) => outcoupled())).efficiency

const sizeOf = (twins: Twins): number => largest(changesOf(twins).map(Math.abs))

/**
 * It is of first order in the scale, and ends where that is 1. A large correction also acts back on the pump's finest
 * structure, which no model has, so its square is added.
 */
function modelError(change: number, level: number | undefined, twins: Twins): number {
  return (SAFETY.firstOrder * change + sizeOf(twins) ** 2) * (1 - 1 / scaleAt(level))
}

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
  const { first, twinsAt } = planned
  const doubtShare = Math.min(DOUBT.most, DOUBT.perDeparture * departureFromRound(whole))
  const isRadial = whole.physics.geometry === 'radial'
  let doubt = 0
  const { result, error } = await withRoom(whole, (room) =>
    climb<Rung, Twins>({
      first,
      last: { across: first.across + LEVELS.further, time: first.time + LEVELS.further, model: 0 },
      allowed: () => Math.max(SHARE_OF_ERROR * ERROR_BOUND[whole.numerics.quality], doubt / 2),
      errorFrom: (change, way, { model }, twins) => (way === 'model' ? modelError(change, model, twins) : undefined),
      fits: (rung) => costsOf(planned, [rung], room).every(fits),
      async pass(rung, later) {
        run.progress.expect(totalSeconds(costsOf(planned, [rung, ...later], room)) + secondsAfter)
        const [{ resolved, plain }, common] = [twinsAt(rung), { room, what: 'pump diffraction' }]
        const showsProfile = withViews && isRadial && later.length === 0
        const stages = await makePass(run, { ...common, ...resolved, withViews: showsProfile })
        const twins = { resolved: stages, plain: await makePass(run, { ...common, ...plain, stepsOf: stages }) }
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
    changes: changesOf(result),
    combining: combined(result.resolved) / combined(result.plain),
    gridError: error,
    doubt,
  }
}
