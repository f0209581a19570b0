import { InputError } from '../base/errors'
import type { Task } from '../base/task'
import type { Bench } from '../bench/bench'
import {
  Diverged,
  GridTooSmall,
  PLANNED_ROOM,
  totalSeconds,
  type Cost,
  type Refinement,
  type Room,
} from '../waves/marcher'
import type { Scheme } from '../waves/scheme'
import { passThroughChain, type Pass, type SolvedStage } from './chain'
import { groupSize } from './cores'
import type { RunProgress } from './progress'

/** What the passes of one solve share */
export interface Run extends Pick<Pass, 'lights'> {
  task: Task
  progress: RunProgress
  /** What groups of the team have made ahead, by `keyOf` */
  made?: Map<string, SolvedStage[][]>
}

/** Each time that light reaches an edge, the grid grows there by this much, and so many times at most. */
const ROOM_GROWTH = { radius: 1.5, time: 3 }
const MOST_ENLARGEMENTS = 6

/** Starts `work` again on a larger grid wherever light reaches its edge. */
export async function withRoom<Result>(
  { strengthPath }: Bench,
  work: (room: Room) => Promise<Result>,
): Promise<Result> {
  const room = { ...PLANNED_ROOM }
  for (let enlargements = 0; ; enlargements++) {
    try {
      return await work({ ...room })
    } catch (error) {
      if (error instanceof Diverged) {
        throw new InputError(
          'The fields grow without bound, so there is no result: the pump collapses or forms a shock that the model cannot follow. Lower the fluence, shorten the crystals, or remove any fixed grid.',
          strengthPath,
        )
      }
      if (!(error instanceof GridTooSmall) || enlargements === MOST_ENLARGEMENTS) throw error
      room[error.edge] *= ROOM_GROWTH[error.edge]
    }
  }
}

export interface PassPlan extends Partial<Pick<Pass, 'team' | 'withViews' | 'lights' | 'stepsOf' | 'count'>> {
  scheme: Scheme
  bench: Bench
  refinement: Refinement
  room: Room
  /** For the progress bar, such as "coarse grid" */
  what: string
}

export const costOf = ({ scheme, bench, refinement, room }: PassPlan): Cost => scheme.cost(bench, refinement, room)

export function makePass({ task, progress, lights }: Run, plan: PassPlan): Promise<SolvedStage[]> {
  const { scheme, bench, refinement, room, what, team: all = task.team, ...options } = plan
  const cost = costOf(plan)
  const team = all.group(groupSize(all.size, cost))
  const marcher = scheme.marcher(bench, refinement, room, team)
  const report = progress.reporter(cost.seconds, bench.stages.length, what)
  return passThroughChain({ bench, marcher, team, lights, report, ...options })
}

/** One pass, or twins of which the second takes the steps of the first */
export type Work = PassPlan[]

/** Tells apart the works of one run. */
export const keyOf = (work: Work): string =>
  JSON.stringify(
    work.map(({ scheme, bench, refinement: { step, mesh, across }, room, withViews }) => [
      [scheme.treatment, bench.stages[0].wavelengthScale, withViews],
      [step, mesh, across, room.radius, room.time],
    ]),
  )

export function secondsToDo({ made }: Run, works: Work[]): number {
  return totalSeconds(works.flatMap((work) => (made?.has(keyOf(work)) ? [] : work.map(costOf))))
}

export async function doWork(run: Run, work: Work): Promise<SolvedStage[][]> {
  const made = run.made?.get(keyOf(work))
  if (made) return made
  const passes: SolvedStage[][] = []
  for (const plan of work) passes.push(await makePass(run, { ...plan, stepsOf: passes[0] }))
  return passes
}
