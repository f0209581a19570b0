import type { Failure } from '../../src-solver/base/errors'
import type { Progress } from '../../src-solver/base/task'

export interface Start {
  type: 'start'
  job: string
  input: unknown
  rank: number
  size: number
  memoryLimit: number
}

export type ToSolver =
  | Start
  | { type: 'part'; from: number; part: unknown }
  /** That member has returned, so it will send no more parts. */
  | { type: 'left'; from: number }
  | { type: 'cancel' }

/** Each job ends with one `done` or `failed`. */
export type FromSolver =
  | { type: 'progress'; progress: Progress }
  | { type: 'part'; part: unknown; among: number[] }
  | { type: 'done'; value: unknown }
  | { type: 'failed'; failure: Failure }

/** The pool's hold on one process. Neither method may throw, or call a listener at once. */
export interface SolverProcess {
  send(message: ToSolver): void
  kill(): void
}

export interface SolverListener {
  onMessage(message: FromSolver): void
  /** The process has ended or could not start. `cause` reads like "signal SIGKILL". May be called more than once. */
  onExit(cause: string): void
}

export type SpawnSolver = (listener: SolverListener) => SolverProcess
