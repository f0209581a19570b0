// How many processes a run takes, and how they share it. They can share the points of one pass, which costs a trade in
// every step, or split into groups that make different passes at once, which may make one in vain.
import { largest, sum } from '../base/math/sums'
import { mergeRounds } from '../base/task'
import { peakBytes, totalSeconds, type Cost } from '../waves/marcher'

/** A shorter run, in s, is quicker in one process: each would compile the solver for itself, and the window needs a core. */
const SHARED_FROM_SECONDS = 0.25
const TEAM_SIZES = [2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 64]
/** Each further process must save this share of the time. */
const LEAST_GAIN = 0.02
/** Handing all results round takes this long in s. Larger fields than these in bytes are never held side by side. */
const AHEAD = { seconds: 0.02, mostBytes: 25e6 }

/** Passes that follow one another, and the chance that a run needs them */
export interface Prospect {
  costs: Cost[]
  chance: number
}

/** What one process is expected to take */
export const secondsAlone = (prospects: Prospect[]): number =>
  sum(prospects.map(({ costs, chance }) => chance * totalSeconds(costs)))

/** Amdahl's law, with the rounds in which the processes add up each step's THz source */
function secondsShared(cores: number, cost: Cost): number {
  const { seconds, serialSeconds, secondsPerRound } = cost
  return serialSeconds + (seconds - serialSeconds) / cores + mergeRounds(cores) * secondsPerRound
}

/** For a pass that is quicker on fewer processes, a team splits into equal groups, and each makes the whole pass. */
export function groupSize(cores: number, pass: Cost): number {
  let best = 1
  for (let size = 2; size <= Math.min(cores, pass.mostCores); size++) {
    if (cores % size === 0 && secondsShared(size, pass) < secondsShared(best, pass)) best = size
  }
  return best
}

const secondsOn = (cores: number, { costs }: Prospect): number =>
  sum(costs.map((pass) => secondsShared(groupSize(cores, pass), pass)))

export interface Sharing {
  /** Of the groups that work ahead, and each one's prospects by their indices */
  size: number
  turns: number[][]
  /** What the whole run is expected to take */
  seconds: number
}

/** The longest goes first, each to the group that is free soonest. */
function dealOut(groups: number, seconds: number[]): Pick<Sharing, 'turns' | 'seconds'> {
  const [turns, busy] = [Array.from({ length: groups }, (): number[] => []), Array<number>(groups).fill(0)]
  for (const index of [...seconds.keys()].sort((a, b) => seconds[b] - seconds[a])) {
    const free = busy.indexOf(Math.min(...busy))
    turns[free].push(index)
    busy[free] += seconds[index]
  }
  return { turns, seconds: largest(busy) }
}

/** @param prospects from the most likely to the least, of which the first few may be made ahead */
export function shareOut(cores: number, prospects: Prospect[]): Sharing {
  const inTurn = prospects.map((prospect) => prospect.chance * secondsOn(cores, prospect))
  const firstLarge = prospects.findIndex(({ costs }) => peakBytes(costs) > AHEAD.mostBytes)
  let best: Sharing = { size: cores, turns: [], seconds: sum(inTurn) }
  for (let groups = 2; groups <= Math.min(cores, prospects.length); groups++) {
    const size = Math.floor(cores / groups)
    const inGroup = prospects.slice(0, firstLarge < 0 ? undefined : firstLarge).map((one) => secondsOn(size, one))
    for (let count = groups; count <= inGroup.length; count++) {
      const ahead = dealOut(groups, inGroup.slice(0, count))
      const seconds = ahead.seconds + AHEAD.seconds + sum(inTurn.slice(count))
      if (seconds < best.seconds) best = { size, turns: ahead.turns, seconds }
    }
  }
  return best
}

/** The most processes that a run can make good use of */
export function usefulCores(prospects: Prospect[]): number {
  let best = { cores: 1, seconds: secondsAlone(prospects) }
  if (best.seconds < SHARED_FROM_SECONDS) return 1
  for (const cores of TEAM_SIZES) {
    const { seconds } = shareOut(cores, prospects)
    if (seconds < (1 - LEAST_GAIN) ** (cores - best.cores) * best.seconds) best = { cores, seconds }
  }
  return best.cores
}
