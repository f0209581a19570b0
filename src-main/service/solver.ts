import { join } from 'node:path'
import { parseProject } from '../../src-solver/project/parse'
import type { Project } from '../../src-solver/project/schema'
import type { RunResult, SolveRequest } from '../../src-solver/solve/result'
import { ResultCache, SOLVER_BUILD } from '../files/result-cache'
import { estimateOn, solveOn, type PoolEstimate } from '../pool/solve-on'
import type { Call } from './core/call'

/** Every edit makes a preview. Kept apart, they cannot crowd out the results that took long. */
function cacheFor({ numerics }: Project, { host }: Call, draft = false): ResultCache {
  const folder = join(host.dataFolder, numerics.quality === 'preview' ? 'previews' : 'results')
  return new ResultCache(folder, draft ? `${SOLVER_BUILD} draft` : SOLVER_BUILD)
}

export interface SolveInput extends Omit<SolveRequest, 'detail'> {
  /** It gives way to live edits. */
  background?: boolean
}

export interface RunLimit {
  seconds: number
  bytes: number
}

async function solveAndKeep(
  project: Project,
  { draft, background }: Omit<SolveInput, 'project'>,
  call: Call,
  expected?: PoolEstimate,
): Promise<RunResult> {
  const { pool, signal, onProgress } = call
  const result = await solveOn(
    pool,
    { project, detail: true, draft },
    { interactive: !background, signal, onProgress },
    expected,
  )
  // After the answer has gone out, which someone is waiting for.
  setImmediate(() => cacheFor(project, call, draft).write(result))
  return result
}

/** The detailed result at the project's own quality and method */
export async function solve(input: SolveInput, call: Call): Promise<RunResult> {
  const project = parseProject(input.project)
  return (await cacheFor(project, call, input.draft).read(project)) ?? solveAndKeep(project, input, call)
}

export interface LiveInput extends SolveInput {
  limit?: RunLimit
  /** The design that this run is a step towards. If its own result is kept, that is given instead. */
  design?: Project
}

/**
 * As `solve`, but it first reports what the run will take, and gives nothing if that is past the limit. It is one call,
 * since each trip between the window and the service delays the first number.
 */
export async function solveWithin(
  { limit, design, ...input }: LiveInput,
  call: Call<PoolEstimate>,
): Promise<RunResult | undefined> {
  const project = parseProject(input.project)
  const known = (design && (await cached(design, call))) ?? (await cacheFor(project, call, input.draft).read(project))
  if (known) return known
  const expected = estimateOn(call.pool, project, input.draft)
  call.onUpdate(expected)
  const isLong = limit && (expected.sharedSeconds > limit.seconds || expected.fieldBytes > limit.bytes)
  return isLong ? undefined : solveAndKeep(project, input, call, expected)
}

/** What `solve` gave for the same input before, if it is still kept. */
export function cached(input: Project, call: Call): Promise<RunResult | undefined> {
  const project = parseProject(input)
  return cacheFor(project, call).read(project)
}

export function estimate(project: Project, { pool }: Call): PoolEstimate {
  return estimateOn(pool, parseProject(project))
}
