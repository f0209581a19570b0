import type { RunResult, SolveRequest } from '../../src-solver/system/result'
import { estimate } from '../../src-solver/system/solve'
import type { Pool, RunOptions } from './pool'

/** Solves on as many processes as the run can use, or on at most `options.cores`. */
export async function solveOn(pool: Pool, request: SolveRequest, options: RunOptions = {}): Promise<RunResult> {
  const { usefulCores, bytes } = estimate(request.project)
  // The solver refuses a job that cannot fit, and need not wait for others to do so.
  const claimed = bytes > pool.memoryLimit ? 0 : bytes
  return pool.run('solve', request, {
    ...options,
    bytes: claimed,
    cores: Math.min(usefulCores, options.cores ?? pool.workers),
  })
}
