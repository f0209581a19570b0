import { availableParallelism, totalmem } from 'node:os'
import { Cancelled, fromFailure } from '../../src-solver/base/errors'
import type { Progress } from '../../src-solver/base/task'
import { Attempt, type Outcome } from './attempt'
import { forkSolver } from './fork'
import type { Jobs, JobTable } from './jobs'
import type { SpawnSolver } from './messages'
import { Slot } from './slot'

export interface PoolOptions {
  /** One for each core unless given */
  workers?: number
  spawn?: SpawnSolver
  /** In bytes, for all jobs together */
  memoryLimit?: number
  graceMs?: number
  /** How long a process is kept without work */
  idleMs?: number
}

export interface RunOptions {
  /** The size of the team, up to the number of workers; 1 unless given */
  cores?: number
  /** What the job is expected to need. It waits while the running jobs leave less than this. */
  bytes?: number
  /** Someone is waiting at the screen: other jobs give way, and start again afterwards. */
  interactive?: boolean
  signal?: AbortSignal
  onProgress?(progress: Progress): void
}

interface Ticket extends RunOptions {
  job: string
  input: unknown
  retried: boolean
  attempt?: Attempt
  resolve(value: unknown): void
  reject(error: Error): void
}

const USABLE_MEMORY_SHARE = 0.75

/** The first processes answer each edit, so they are kept longer: a pause for thought should not cost a cold start. */
const FIRST = { count: 2, patience: 20 }

/** Runs jobs on solver processes, which start when first needed and stay warm while there is work. */
export class Pool<Table extends JobTable = Jobs> {
  readonly workers: number
  readonly memoryLimit: number
  private readonly graceMs: number
  private readonly slots: Slot[]
  /** Every job that is still wanted, oldest first */
  private readonly wanted = new Set<Ticket>()
  /** Jobs that hold processes; a cancelled one does until it has stopped. */
  private readonly running = new Set<Ticket>()
  private closed = false

  constructor({
    workers = availableParallelism(),
    spawn = forkSolver,
    memoryLimit,
    graceMs = 1500,
    idleMs = 30_000,
  }: PoolOptions = {}) {
    this.workers = workers
    this.memoryLimit =
      memoryLimit ?? USABLE_MEMORY_SHARE * Math.min(totalmem(), process.constrainedMemory() || Infinity)
    this.graceMs = graceMs
    this.slots = Array.from(
      { length: workers },
      (_, index) => new Slot(spawn, idleMs * (index < FIRST.count ? FIRST.patience : 1)),
    )
  }

  /** Rejects with `Cancelled` as soon as the signal aborts. A job whose process dies is tried once more. */
  run<Name extends keyof Table & string>(
    job: Name,
    input: Parameters<Table[Name]>[0],
    options: RunOptions = {},
  ): Promise<Awaited<ReturnType<Table[Name]>>> {
    const { signal } = options
    if (this.closed || signal?.aborted) return Promise.reject(new Cancelled())
    let ticket: Ticket
    const result = new Promise<Awaited<ReturnType<Table[Name]>>>((resolve, reject) => {
      this.wanted.add((ticket = { ...options, job, input, retried: false, resolve, reject }))
    })
    const cancel = (): void => this.cancel(ticket)
    signal?.addEventListener('abort', cancel)
    this.schedule()
    return result.finally(() => signal?.removeEventListener('abort', cancel))
  }

  /** Starts the first `count` processes ahead of their first job. */
  warmUp(count = 1): void {
    if (!this.closed) for (const slot of this.slots.slice(0, count)) slot.start()
  }

  close(): void {
    this.closed = true
    for (const ticket of this.wanted) this.cancel(ticket)
    for (const slot of this.slots) slot.kill()
  }

  private cancel(ticket: Ticket): void {
    this.wanted.delete(ticket)
    ticket.reject(new Cancelled())
    ticket.attempt?.stop()
    // Later, so that one signal cancels all of its jobs before any of them can start.
    queueMicrotask(() => this.schedule())
  }

  /** Jobs start strictly in turn, or a stream of small ones would starve a team. */
  private schedule(): void {
    for (let ticket = this.next(); ticket; ticket = this.next()) {
      const slots = this.slotsFor(ticket)
      const obstacles = this.obstaclesTo(ticket, slots)
      if (obstacles.length > 0) {
        if (ticket.interactive) for (const other of obstacles) if (!other.interactive) other.attempt?.stop()
        return
      }
      this.start(ticket, slots)
    }
  }

  private next(): Ticket | undefined {
    let oldest: Ticket | undefined
    for (const ticket of this.wanted) {
      if (ticket.attempt) continue
      if (ticket.interactive) return ticket
      oldest ??= ticket
    }
    return oldest
  }

  /** A process remembers the stages that it has solved, so the same job should meet the same processes. */
  private slotsFor({ cores = 1, interactive }: Ticket): Slot[] {
    if (cores > 1) return this.slots.slice(0, cores)
    const idle = this.slots.find((slot) => {
      const holder = this.holderOf(slot)
      // An edit waits the moment that the work which it has outdated takes to stop.
      return !holder || (interactive && !this.wanted.has(holder))
    })
    return [idle ?? this.slots.find((slot) => !this.holderOf(slot)?.interactive) ?? this.slots[0]]
  }

  private holderOf(slot: Slot): Ticket | undefined {
    return [...this.running].find(({ attempt }) => attempt?.slots.includes(slot))
  }

  private obstaclesTo(ticket: Ticket, slots: Slot[]): Ticket[] {
    const bytes = [ticket, ...this.running].reduce((sum, { bytes = 0 }) => sum + bytes, 0)
    return bytes > this.memoryLimit ? [...this.running] : slots.flatMap((slot) => this.holderOf(slot) ?? [])
  }

  private start(ticket: Ticket, slots: Slot[]): void {
    const { job, input, onProgress } = ticket
    this.running.add(ticket)
    ticket.attempt = new Attempt(slots, { graceMs: this.graceMs, onProgress, onEnd: (end) => this.finish(ticket, end) })
    ticket.attempt.start({ job, input, memoryLimit: this.memoryLimit })
  }

  private finish(ticket: Ticket, outcome: Outcome): void {
    this.running.delete(ticket)
    ticket.attempt = undefined
    if (outcome.kind === 'died' && !ticket.retried) ticket.retried = true
    else if (outcome.kind !== 'stopped') {
      this.wanted.delete(ticket)
      if (outcome.kind === 'done') ticket.resolve(outcome.value)
      else if (outcome.kind === 'failed') ticket.reject(fromFailure(outcome.failure))
      else ticket.reject(new Error(`The solver process died twice on this job (${outcome.cause}).`))
    }
    this.schedule()
  }
}
