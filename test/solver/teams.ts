import { teamOf, tradeByExchange, type Team } from '../../src-solver/base/task'

/** The members of one team, to be run in this process, in turns */
export function teamsInProcess(size: number): Team[] {
  const ranks = [...Array(size).keys()]
  /** The exchange that each group is in the middle of */
  const rounds = new Map()
  return ranks.map((rank) => {
    const exchange = (part, among) => {
      const group = among.join()
      const round = rounds.get(group) ?? { parts: [], waiting: [] }
      rounds.set(group, round)
      round.parts[among.indexOf(rank)] = structuredClone(part)
      const all = new Promise<never[]>((resolve) => round.waiting.push(resolve))
      if (round.waiting.length === among.length) {
        rounds.delete(group)
        round.waiting.forEach((resolve) => resolve(round.parts))
      }
      return all
    }
    return teamOf(rank, ranks, exchange, (contact) => (parts) => tradeByExchange(contact, parts))
  })
}
