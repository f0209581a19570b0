// Pump diffraction as a correction. A scale model of a round beam is solved with it and without, on a grid that is fine
// across the beam and coarse in time. The difference is put on a result that is fine in time, or in x and y.
import { largest } from '../base/math/sums'
import { onceEach } from '../base/memo'
import type { Bench } from '../bench/bench'
import { combine } from '../bench/coupler/combiner'
import { departureFromRound, roundBench } from '../bench/round-bench'
import { scaleModel } from '../bench/scale-model'
import { LEVEL_RATIO, PLANNED_ROOM, type Cost, type Room } from '../waves/marcher'
import type { Scheme } from '../waves/scheme'
import { splitStepScheme } from '../waves/split-step/scheme'
import type { SolvedStage } from './chain'
import { climb, leastRungs, SAFETY } from './climb'
import { bandEnergy, corrected, shareOfPump, type Twins } from './corrected-stage'
import { correctedAcross, errorBoundOf, firstLevel, NO_YIELD } from './ladder'
import { costOf, doWork, secondsToDo, withRoom, type Run, type Work } from './run'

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
type TwinRung = { across: number; time: number; model?: number }

const scaleAt = (level = 0): number => LEVEL_RATIO ** -level

interface CorrectionPlan {
  first: TwinRung
  /** With pump diffraction, and without. */
  twinsAt(rung: TwinRung, room: Room, showsProfile?: boolean): Work
}

function makePlan(scheme: Scheme, whole: Bench): CorrectionPlan {
  const round = roundBench(whole)
  const modelAt = onceEach((level: number) => {
    const bench = scaleModel(round, scaleAt(level))
    const [resolved, plain] = (['resolved', 'left-out'] as const).map((treatment) =>
      splitStepScheme(bench, scheme.method === 'beat' ? 'beat' : 'full', { treatment }),
    )
    return { bench, resolved, plain }
  })
  const level = firstLevel(whole.numerics)
  // The model's error is measured against the next coarser one, which may be further from the real pump.
  let model = 0
  while (model > level + LEVELS.model && scheme.bearsScale?.(scaleAt(model - 1))) model--
  const first: TwinRung = {
    across: level + LEVELS.across,
    time: scheme.makesHotSpots ? Math.max(level + LEVELS.time, HOT_SPOT_LEVEL) : level + LEVELS.time,
    ...(model < 0 && { model }),
  }
  // In x and y the result's own points are measured, so the plain twin's are fine enough to add no change of their own.
  const plainAcross = correctedAcross(scheme, whole) ?? first.across + 1
  return {
    first,
    twinsAt({ across, time, model = 0 }, room, showsProfile = false) {
      const { bench, resolved, plain } = modelAt(model)
      const [common, inTime] = [
        { bench, room, what: 'pump diffraction' },
        { step: stepLevel(time), mesh: time },
      ]
      const withViews = showsProfile && whole.physics.geometry === 'radial'
      return [
        { ...common, scheme: resolved, refinement: { ...inTime, across }, withViews },
        { ...common, scheme: plain, refinement: { ...inTime, across: plainAcross } },
      ]
    },
  }
}

/** A scheme is for one bench, and a run asks for its plan several times. */
const plans = new WeakMap<Scheme, CorrectionPlan>()

const plan = (scheme: Scheme, whole: Bench): CorrectionPlan =>
  onceEach((key: Scheme) => makePlan(key, whole), plans)(scheme)

/** Only the last may give the profiles. */
function worksOn(rungs: TwinRung[], twinsAt: CorrectionPlan['twinsAt'], room: Room, withViews: boolean): Work[] {
  return rungs.map((rung, at) => twinsAt(rung, room, withViews && at === rungs.length - 1))
}

/** The twins that every correction makes, unless it refines */
export function correctionWork(scheme: Scheme, whole: Bench, withViews = false): Work[] {
  if (scheme.treatment !== 'corrected') return []
  const { first, twinsAt } = plan(scheme, whole)
  return worksOn(leastRungs(first), twinsAt, PLANNED_ROOM, withViews)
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
 * The grid's errors were measured on a model, and so say nothing of what only the real pump has. This share of that last
 * change therefore stays as error. It is fitted, and `npm run calibrate` checks it.
 */
const UNMEASURED_SHARE = 1 / 3

/**
 * It is of first order in the scale's distance from 1. A large correction also acts back on the pump's finest structure,
 * which no model has, so its square is added.
 */
function modelError(change: number, level: number | undefined, twins: Twins): number {
  const distance = 1 - 1 / scaleAt(level)
  return Math.max(SAFETY.firstOrder * distance, UNMEASURED_SHARE) * change + distance * sizeOf(twins) ** 2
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
  const { first, twinsAt } = plan(scheme, whole)
  const doubtShare = Math.min(DOUBT.most, DOUBT.perDeparture * departureFromRound(whole))
  let doubt = 0
  const { result, error } = await withRoom(whole, (room) =>
    climb<TwinRung, Twins>({
      first,
      last: { across: first.across + LEVELS.further, time: first.time + LEVELS.further, model: 0 },
      allowed: () => Math.max(SHARE_OF_ERROR * errorBoundOf(whole), doubt / 2),
      errorFrom: (change, way, { model }, twins) => (way === 'model' ? modelError(change, model, twins) : undefined),
      fits: (rung) => twinsAt(rung, room).map(costOf).every(fits),
      async pass(rung, later) {
        const works = worksOn([rung, ...later], twinsAt, room, withViews)
        run.progress.expect(secondsToDo(run, works) + secondsAfter)
        const [resolved, plain] = await doWork(run, works[0])
        const twins = { resolved, plain }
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
