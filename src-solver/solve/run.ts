import { InputError } from '../base/errors'
import { groupOf, type Task } from '../base/task'
import type { Bench } from '../bench/bench'
import { Diverged, GridTooSmall, PLANNED_ROOM, type Refinement, type Room } from '../waves/marcher'
import type { Scheme } from '../waves/scheme'
import { passThroughChain, type Pass, type SolvedStage } from './chain'
import { groupSize } from './cores'
import type { RunProgress } from './progress'

/** What the passes of one solve share */
export interface Run extends Pick<Pass, 'lights'> {
  task: Task
  progress: RunProgress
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

export function makePass(
  { task, progress, lights }: Run,
  { scheme, bench, refinement, room, what, team = task.team, ...options }: PassPlan,
): Promise<SolvedStage[]> {
  const cost = scheme.cost(bench, refinement, room)
  const marcher = scheme.marcher(bench, refinement, room, groupOf(team, groupSize(team.size, cost)))
  const report = progress.reporter(cost.seconds, bench.stages.length, what)
  return passThroughChain({ bench, marcher, team, lights, report, ...options })
}
