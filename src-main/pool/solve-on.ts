import type { Project } from '../../src-solver/project/schema'
import { stageCache } from '../../src-solver/solve/chain'
import type { Estimate, RunResult, SolveRequest } from '../../src-solver/solve/result'
import { estimate, solve } from '../../src-solver/solve/solve'
import type { Pool, RunOptions } from './pool'
import { runHere } from './run-here'

/** A process before it holds any field: Node, the solver's compiled code and its heap. test/bench/memory.ts checks it. */
const PROCESS_BYTES = 110e6

/** Up to this much work, in s, a run is over before another process could be started and warmed. */
const SHORT_RUN_SECONDS = 0.3

export interface PoolEstimate extends Estimate {
  /** How many processes would share the `seconds`, and how long they would take */
  cores: number
  sharedSeconds: number
  mostSharedSeconds: number
  /** The fields alone, which must fit the limit. `bytes` adds every process, with its caches. */
  fieldBytes: number
  memoryLimit: number
}

/** Each process keeps the pumps of its finished stages, as far as its cache has room. */
function bytesOn(cores: number, fieldBytes: number, { stages }: Project): number {
  return fieldBytes + cores * PROCESS_BYTES + Math.min(cores * stageCache.mostBytes, stages.length * fieldBytes)
}

export function estimateOn({ workers, memoryLimit }: Pool, project: Project, draft?: boolean): PoolEstimate {
  const expected = estimate(project, { draft })
  const fieldBytes = expected.bytes
  // Half of the memory at most goes to the processes themselves.
  const cores = Math.max(1, Math.min(expected.usefulCores, workers, Math.floor(memoryLimit / 2 / PROCESS_BYTES)))
  const shortened = expected.serialShare + (1 - expected.serialShare) / cores
  const [sharedSeconds, mostSharedSeconds] = [shortened * expected.seconds, shortened * expected.mostSeconds]
  const bytes = PROCESS_BYTES + bytesOn(cores, fieldBytes, project)
  return { ...expected, bytes, fieldBytes, cores, sharedSeconds, mostSharedSeconds, memoryLimit }
}

/** Solves on as many processes as the run can use, or on at most `options.cores`. */
export async function solveOn(
  pool: Pool,
  request: SolveRequest,
  options: RunOptions = {},
  expected = estimateOn(pool, request.project, request.draft),
): Promise<RunResult> {
  const cores = Math.min(expected.cores, options.cores ?? Infinity)
  // The solver refuses a job that cannot fit, and need not wait for others to do so.
  const fits = expected.fieldBytes <= pool.memoryLimit
  const bytes = fits ? Math.min(pool.memoryLimit, bytesOn(cores, expected.fieldBytes, request.project)) : 0
  return pool.run('solve', request, { ...options, bytes, cores })
}

/** As `solveOn`, for a process that has nothing else to do meanwhile: it makes a short run itself. */
export function solveOnce(
  pool: Pool,
  request: SolveRequest,
  options: RunOptions = {},
  expected = estimateOn(pool, request.project, request.draft),
): Promise<RunResult> {
  if (expected.seconds > SHORT_RUN_SECONDS) return solveOn(pool, request, options, expected)
  return runHere((task) => solve(request, task), pool.memoryLimit, options)
}
