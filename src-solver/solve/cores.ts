// How many processes a run takes, and how many of them share each pass.
import { sum } from '../base/math/sums'
import { mergeRounds } from '../base/task'
import { totalSeconds, type Cost } from '../waves/marcher'

/** A shorter run, in s, is quicker in one process: each would compile the solver for itself, and the window needs a core. */
const SHARED_FROM_SECONDS = 0.2
/** Each further process must save this share of the time, which none past the most could. */
const LEAST_GAIN = 0.02
const MOST_CORES = 64

/** Amdahl's law, with the rounds in which the processes add up each step's THz source */
export function secondsShared(cores: number, { seconds, serialSeconds, secondsPerRound }: Omit<Cost, 'bytes' | 'mostCores'>): number {
  return serialSeconds + (seconds - serialSeconds) / cores + mergeRounds(cores) * secondsPerRound
}

/** A team splits into equal groups for a pass that is quicker on fewer processes, and each group makes the whole pass. */
export function groupSize(cores: number, pass: Cost): number {
  let best = 1
  for (let size = 2; size <= Math.min(cores, pass.mostCores); size++) {
    if (cores % size === 0 && secondsShared(size, pass) < secondsShared(best, pass)) best = size
  }
  return best
}

export function secondsOn(cores: number, passes: Cost[]): number {
  return sum(passes.map((pass) => secondsShared(groupSize(cores, pass), pass)))
}

/** The most processes that these passes can make good use of */
export function usefulCores(passes: Cost[]): number {
  if (totalSeconds(passes) < SHARED_FROM_SECONDS) return 1
  let best = 1
  for (let cores = 2; cores <= MOST_CORES; cores++) {
    if (secondsOn(cores, passes) < (1 - LEAST_GAIN) ** (cores - best) * secondsOn(best, passes)) best = cores
  }
  return best
}
