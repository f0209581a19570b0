import type { RunResult } from './system/result'
import type { CouplerRequest } from './coupler/analyse'
import { solve } from './system/solve'
import type { Task } from './task'

/** Work that a solver process can be given. Input and output are plain data and typed arrays. */
export type JobTable = Record<string, (input: never, task: Task) => Promise<unknown>>

export const JOBS = {
  solve,
  // Loaded on first use, so that a process that only solves starts quickly.
  report: async (result: RunResult, task: Task) => (await import('./report/report')).designReport(result, task),
  resultArchive: async (result: RunResult, task: Task) =>
    (await import('./export/result-files')).resultArchive(result, task),
  analyseCoupler: async (request: CouplerRequest) => (await import('./coupler/analyse')).analyseCoupler(request),
} satisfies JobTable

export type Jobs = typeof JOBS
