import { solve } from './system/solve'
import type { Task } from './task'

/** Work that a solver process can be given. Input and output are plain data and typed arrays. */
export type JobTable = Record<string, (input: never, task: Task) => Promise<unknown>>

export const JOBS = { solve } satisfies JobTable

export type Jobs = typeof JOBS
