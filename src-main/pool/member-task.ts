import { setImmediate } from 'node:timers/promises'
import { Cancelled } from '../../src-solver/errors'
import type { Progress, Task, Team } from '../../src-solver/task'
import type { Start, ToSolver } from './messages'
import type { SendToParent } from './parent-link'

const YIELD_EVERY_MS = 4
const REPORT_EVERY_MS = 80

/** The `Task` that a job gets inside a solver process. */
export class MemberTask implements Task {
  readonly team: Team
  readonly memoryLimit: number
  /** Parts not yet used, by rank. A fast member can be one exchange ahead. */
  private readonly inbox: unknown[][]
  private readonly left = new Set<number>()
  private cancelled = false
  private wake?: () => void
  private yieldedAt = performance.now()
  private reportedAt = -Infinity

  constructor(
    { rank, size, memoryLimit }: Start,
    private readonly send: SendToParent,
  ) {
    this.team = { rank, size, exchange: (part) => this.exchange(part) }
    this.memoryLimit = memoryLimit
    this.inbox = Array.from({ length: size }, () => [])
  }

  receive(message: Exclude<ToSolver, Start>): void {
    if (message.type === 'part') this.inbox[message.from].push(message.part)
    else if (message.type === 'left') this.left.add(message.from)
    else this.cancelled = true
    this.wake?.()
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
    if (this.cancelled) throw new Cancelled()
  }

  private async exchange<Part>(part: Part): Promise<Part[]> {
    this.inbox[this.team.rank].push(part)
    if (this.team.size > 1) await this.send({ type: 'part', part })
    while (!this.cancelled) {
      const awaited = this.inbox.findIndex((parts) => parts.length === 0)
      if (awaited < 0) return this.inbox.map((parts) => parts.shift() as Part)
      if (this.left.has(awaited)) throw new Error(`Solver process ${awaited} finished while others waited for its part`)
      await new Promise<void>((resolve) => (this.wake = resolve))
    }
    throw new Cancelled()
  }
}
