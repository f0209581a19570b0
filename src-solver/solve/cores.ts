import { mergeRounds } from '../base/task'
import type { Bench } from '../bench/bench'
import type { Cost } from '../waves/marcher'
import type { Scheme } from '../waves/scheme'
import { correctionCores } from './correction'
import { benchAt, plannedPasses } from './ladder'

/** A shorter run, in s, is quicker in one process: each would compile the solver for itself, and the window needs a core. */
const SHARED_FROM_SECONDS = 1
/** Below this much work for each, in s, more processes only wait for one another. */
const SECONDS_PER_CORE = 0.15
/** Each further process must save this share of the time, which none past the most could. */
const LEAST_GAIN = 0.02
const MOST_CORES = 64

/** Amdahl's law, with the rounds in which the processes add up each step's THz source */
export function secondsOn(cores: number, { seconds, serialSeconds, secondsPerRound }: Cost): number {
  return serialSeconds + (seconds - serialSeconds) / cores + mergeRounds(cores) * secondsPerRound
}

/** The most processes that a run can make good use of */
export function usefulCores(scheme: Scheme, bench: Bench, cost: Cost): number {
  if (cost.seconds < SHARED_FROM_SECONDS) return 1
  const [coarsest] = plannedPasses(bench)
  const most = Math.min(
    scheme.mostCores(benchAt(bench, coarsest), coarsest),
    correctionCores(scheme, bench),
    cost.seconds / SECONDS_PER_CORE,
  )
  let best = 1
  for (let cores = 2; cores <= Math.min(most, MOST_CORES); cores++) {
    if (secondsOn(cores, cost) < (1 - LEAST_GAIN) ** (cores - best) * secondsOn(best, cost)) best = cores
  }
  return best
}
