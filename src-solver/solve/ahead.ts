// A run's first passes do not wait for one another's results, so groups of a team can make them side by side.
import { InputError } from '../base/errors'
import { Diverged, GridTooSmall, MethodInvalid, totalSeconds } from '../waves/marcher'
import { withCoupler, type PlainStage, type SolvedStage } from './chain'
import { secondsAlone, shareOut, type Prospect } from './cores'
import { costOf, doWork, keyOf, type Run, type Work } from './run'

export interface LikelyWork extends Prospect {
  work: Work
}

export const likely = (work: Work, chance = 1): LikelyWork => ({ work, chance, costs: work.map(costOf) })

const plain = ({ output, losses, views, light }: SolvedStage): PlainStage => ({ output, losses, views, light })

/** Gives every member all that was made, as `Run.made`. */
export async function makeAhead(run: Run, outlook: LikelyWork[]): Promise<Run['made']> {
  const { team } = run.task
  const { size, turns } = shareOut(team.size, outlook)
  if (turns.length === 0) return undefined
  const own = (turns[Math.floor(team.rank / size)] ?? []).map((index) => outlook[index])
  const task = { ...run.task, team: team.group(size) }
  const later = outlook.slice(turns.flat().length)
  run.progress.expect(totalSeconds(own.flatMap(({ costs }) => costs)) + secondsAlone(later))
  const made = new Map<string, SolvedStage[][]>()
  try {
    for (const { work } of own) made.set(keyOf(work), await doWork({ ...run, task }, work))
  } catch (error) {
    // If the run needs that work, the whole team will meet the same fault together.
    if (![GridTooSmall, Diverged, MethodInvalid, InputError].some((kind) => error instanceof kind)) throw error
  }
  const told = task.team.rank === 0 ? [...made] : []
  const parts = await team.exchange(told.map(([key, passes]) => [key, passes.map((pass) => pass.map(plain))] as const))
  const all = new Map(parts.flat())
  for (const { work } of outlook) {
    const key = keyOf(work)
    const passes = all.get(key)?.map((pass, twin) => pass.map((stage, at) => withCoupler(work[twin].bench, at, stage)))
    if (passes && !made.has(key)) made.set(key, passes)
  }
  return made
}
