export interface Progress {
  /** 0 to 1 */
  fraction: number
  /** What is being done, such as "Stage 2 of 3" */
  label: string
  /** As in a solve, whose numbers are for the present grid, and start again if a finer one turns out to be needed */
  isOnOneGrid?: boolean
  /** Left out until there is a rate to go by */
  secondsLeft?: number
  /** If finer grids turn out to be needed. Few runs take longer. */
  mostSecondsLeft?: number
}

/** By rank */
export type Parts = (Float32Array | undefined)[]

/** The processes that share one job. All run the same code, each on its own part of the beam. */
export interface Team {
  rank: number
  size: number
  /** Hands over this member's part and resolves, once all members have, with every part in rank order. */
  exchange<Part>(part: Part): Promise<Part[]>
  /**
   * The quick way, for each step's numbers. Hands `parts[rank]` to each member that has one there, which must hand one
   * back, and resolves with those in their place. They hold until the next trade.
   */
  trade(parts: Parts): Promise<Parts>
  /** This member's group, where the team splits into groups of `size` in rank order. The last may be smaller. */
  group(size: number): Team
}

/** What a member has to reach any others with */
export type Contact = Pick<Team, 'rank' | 'size' | 'exchange'>

/** For a team that has no quick way */
export async function tradeByExchange({ rank, exchange }: Contact, parts: Parts): Promise<Parts> {
  return (await exchange(parts)).map((theirs) => theirs[rank])
}

/** What long work gets from whoever runs it. */
export interface Task {
  team: Team
  /** The most memory that the job may plan for, over the whole team, in bytes */
  memoryLimit: number
  /** Reports progress and lets messages in; rejects with `Cancelled` once the job is not wanted. Cheap to call often. */
  checkpoint(progress: Progress): Promise<void>
}

export const SOLO: Team = {
  rank: 0,
  size: 1,
  exchange: async (part) => [part],
  trade: async (parts) => parts,
  group: () => SOLO,
}

/**
 * The team of the members `ranks`, as the member `self` has it, with all its groups.
 * @param exchange among some of the members, by their ranks in the whole team
 * @param trader makes a group's quick way
 */
export function teamOf(
  self: number,
  ranks: number[],
  exchange: <Part>(part: Part, among: number[]) => Promise<Part[]>,
  trader: (contact: Contact) => Team['trade'],
): Team {
  if (ranks.length === 1) return SOLO
  const contact: Contact = { rank: ranks.indexOf(self), size: ranks.length, exchange: (part) => exchange(part, ranks) }
  const groups = new Map<number, Team>()
  const team: Team = {
    ...contact,
    trade: trader(contact),
    group(size) {
      const first = contact.rank - (contact.rank % size)
      if (!groups.has(size)) groups.set(size, teamOf(self, ranks.slice(first, first + size), exchange, trader))
      return groups.get(size)!
    },
  }
  groups.set(ranks.length, team)
  return team
}

/** Runs in the caller's thread, to the end. */
export const INLINE_TASK: Task = { team: SOLO, memoryLimit: 4e9, checkpoint: async () => {} }

/** The trades that `mergeAcross` takes */
export function mergeRounds(size: number): number {
  const doublings = Math.floor(Math.log2(size))
  return doublings + (size > 2 ** doublings ? 2 : 0)
}

/**
 * Turns each member's `part` into the whole team's, by pairs, then pairs of pairs. All end with the very same numbers,
 * provided that `merge` gives the same whichever of two parts is the member's own.
 */
export async function mergeAcross(
  { rank, size, trade }: Team,
  part: Float32Array,
  merge: (own: Float32Array, other: Float32Array) => void,
): Promise<void> {
  async function tradeWith(partner: number | undefined): Promise<Float32Array | undefined> {
    const theirs = await trade(Array.from({ length: size }, (_, other) => (other === partner ? part : undefined)))
    return partner === undefined ? undefined : theirs[partner]
  }
  // Those beyond the largest power of two hand their parts in first, and get the total last.
  const paired = 2 ** Math.floor(Math.log2(size))
  const isExtra = rank >= paired
  const deputy = (rank ^ paired) < size ? rank ^ paired : undefined
  const handedIn = size > paired && (await tradeWith(deputy))
  if (handedIn && !isExtra) merge(part, handedIn)
  for (let bit = 1; bit < paired; bit *= 2) {
    const other = await tradeWith(isExtra ? undefined : rank ^ bit)
    if (other) merge(part, other)
  }
  const total = size > paired && (await tradeWith(deputy))
  if (total && isExtra) part.set(total)
}
