import { setImmediate } from 'node:timers/promises'
import { Cancelled } from '../../src-solver/base/errors'
import { teamOf, tradeByExchange, type Contact, type Progress, type Task, type Team } from '../../src-solver/base/task'
import { Links } from './links'
import type { Start, ToSolver } from './messages'
import type { SendToParent } from './parent-link'
import { Waiter } from './waiter'

const YIELD_EVERY_MS = 10
/** Each report wakes the parent, which takes its time from a solver's core. */
const REPORT_EVERY_MS = 200

/** The `Task` that a job gets inside a solver process. */
export class MemberTask implements Task {
  readonly team: Team
  readonly memoryLimit: number
  /** Parts not yet used, by rank. A fast member can be one exchange ahead. */
  private readonly inbox: unknown[][]
  private readonly left = new Set<number>()
  private readonly waiter = new Waiter()
  private readonly links: Links[] = []
  private yieldedAt = performance.now()
  private reportedAt = -Infinity

  constructor(
    { rank, size, memoryLimit }: Pick<Start, 'rank' | 'size' | 'memoryLimit'>,
    private readonly send: SendToParent,
  ) {
    this.team = teamOf(
      rank,
      [...Array(size).keys()],
      (part, among) => this.exchange(part, among),
      (contact) => this.trader(contact),
    )
    this.memoryLimit = memoryLimit
    this.inbox = Array.from({ length: size }, () => [])
  }

  receive(message: Exclude<ToSolver, Start>): void {
    if (message.type === 'part') this.inbox[message.from].push(message.part)
    else if (message.type === 'left') this.left.add(message.from)
    else this.waiter.cancelled = true
    this.waiter.wake()
  }

  readonly checkpoint = async (progress: Progress): Promise<void> => {
    const now = performance.now()
    if (this.team.rank === 0 && now - this.reportedAt >= REPORT_EVERY_MS) {
      this.reportedAt = now
      void this.send({ type: 'progress', progress })
    }
    if (now - this.yieldedAt >= YIELD_EVERY_MS) {
      await setImmediate()
      this.yieldedAt = performance.now()
    }
    if (this.waiter.cancelled) throw new Cancelled()
  }

  end(): void {
    for (const links of this.links) links.close()
  }

  private async exchange<Part>(part: Part, among: number[]): Promise<Part[]> {
    const { inbox } = this
    inbox[this.team.rank].push(part)
    await this.send({ type: 'part', part, among })
    await this.waiter.until(() => among.every((rank) => inbox[rank].length > 0 || this.left.has(rank)))
    const missing = among.find((rank) => inbox[rank].length === 0)
    if (missing !== undefined) throw new Error(`Solver process ${missing} finished while others waited for its part`)
    return among.map((rank) => inbox[rank].shift() as Part)
  }

  /** A group's links are opened by its first trade. */
  private trader(contact: Contact): Team['trade'] {
    const links = new Links(contact, this.waiter)
    this.links.push(links)
    let isLinked: boolean | undefined
    return async (parts) => {
      isLinked ??= await links.open()
      return isLinked ? links.trade(parts) : tradeByExchange(contact, parts)
    }
  }
}
