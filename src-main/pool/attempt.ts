import { toFailure, type Failure } from '../../src-solver/base/errors'
import type { Progress } from '../../src-solver/base/task'
import type { FromSolver, Start, ToSolver } from './messages'
import type { Slot } from './slot'

export type Outcome =
  | { kind: 'done'; value: unknown }
  | { kind: 'failed'; failure: Failure }
  | { kind: 'died'; cause: string }
  | { kind: 'stopped' }

export interface AttemptOptions {
  /** How long a member may take to stop before it is killed */
  graceMs: number
  onProgress?(progress: Progress): void
  /** Called once no member is working any more */
  onEnd(outcome: Outcome): void
}

/** One try at a job on a team of processes. Relays their parts, and stops them all if one fails. */
export class Attempt {
  private readonly working = new Set<number>()
  private value: unknown
  /** The first thing that went wrong */
  private setback?: Outcome
  private killTimer?: NodeJS.Timeout

  constructor(
    readonly slots: Slot[],
    private readonly options: AttemptOptions,
  ) {}

  start(order: Pick<Start, 'job' | 'input' | 'memoryLimit'>): void {
    try {
      for (const [rank, slot] of this.slots.entries()) {
        slot.start().send({ type: 'start', ...order, rank, size: this.slots.length })
        this.working.add(rank)
        slot.listener = {
          onMessage: (message) => this.receive(rank, message),
          onExit: (cause) => this.leave(rank, { kind: 'died', cause }),
        }
      }
    } catch (error) {
      this.stop({ kind: 'failed', failure: toFailure(error) })
      if (this.working.size === 0) queueMicrotask(() => this.end())
    }
  }

  stop(setback: Outcome = { kind: 'stopped' }): void {
    if (this.setback) return
    this.setback = setback
    this.tellOthers(-1, { type: 'cancel' })
    this.killTimer = setTimeout(
      () => [...this.working].forEach((rank) => this.slots[rank].kill()),
      this.options.graceMs,
    )
  }

  private receive(rank: number, message: FromSolver): void {
    if (message.type === 'failed') return this.leave(rank, { kind: 'failed', failure: message.failure })
    if (message.type === 'done') {
      if (rank === 0) this.value = message.value
      this.tellOthers(rank, { type: 'left', from: rank })
      return this.leave(rank)
    }
    if (this.setback) return
    if (message.type === 'part') this.tellOthers(rank, { type: 'part', part: message.part, from: rank }, message.among)
    else this.options.onProgress?.(message.progress)
  }

  private tellOthers(sender: number, message: ToSolver, among = [...this.working]): void {
    for (const rank of among) if (rank !== sender && this.working.has(rank)) this.slots[rank].send(message)
  }

  private leave(rank: number, setback?: Outcome): void {
    this.working.delete(rank)
    this.slots[rank].rest()
    if (setback) this.stop(setback)
    if (this.working.size === 0) this.end()
  }

  private end(): void {
    clearTimeout(this.killTimer)
    this.options.onEnd(this.setback ?? { kind: 'done', value: this.value })
  }
}
