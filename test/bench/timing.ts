import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { forkSolver } from '../../src-main/pool/fork'
import { Pool } from '../../src-main/pool/pool'
import { solveOn } from '../../src-main/pool/solve-on'
import { sum } from '../../src-solver/base/math/sums'
import { median } from '../../src-solver/data/statistics'
import { withValues } from '../../src-solver/project/paths'
import type { Project } from '../../src-solver/project/schema'
import type { Summary } from '../../src-solver/solve/result'

const SOLVER = resolve('out/main/solver-process.js')

let nudges = 0

/** The same design to twelve digits, but new to the solver, so that no finished stage is reused */
export function fresh(project: Project): Project {
  return withValues(project, { 'pump.durationPs': project.pump.durationPs * (1 + 1e-13 * ++nudges) })
}

export function builtPool(workers: number, solver = SOLVER): Pool {
  return new Pool({ workers, spawn: (listener) => forkSolver(listener, solver) })
}

export async function secondsOf(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now()
  await work()
  return (performance.now() - start) / 1000
}

/** Rounds are repeated until they have taken this long, or there are this many. */
const ENOUGH = { seconds: 15, rounds: 11 }
/** Compiling takes a second or two, which only a run of over this many seconds does not notice. */
const LONG_SECONDS = 20

export interface Entrant {
  project: Project
  solver?: string
  /** Two unless given */
  workers?: number
  draft?: boolean
  /** It is refined until its error is no larger than that of the entrant before it. */
  isMatched?: boolean
}

/**
 * Each one's median solve time in built solver processes, with all views, and the peak memory of all those
 * processes. A shared machine's speed drifts, so they take turns.
 */
export async function warmRuns(entrants: Entrant[]): Promise<(Summary & { peakBytes: number })[]> {
  const pools = entrants.map(({ solver, workers = 2 }) => builtPool(workers, solver))
  async function round(): Promise<Summary[]> {
    const summaries: Summary[] = []
    for (const [index, { project, draft, isMatched }] of entrants.entries()) {
      const errorBound = isMatched ? summaries.at(-1)!.errorEstimate : undefined
      const request = { project: { ...fresh(project), version: project.version }, detail: true, draft, errorBound }
      summaries.push((await solveOn(pools[index], request)).summary)
    }
    return summaries
  }
  const total = (summaries: Summary[]): number => sum(summaries.map(({ seconds }) => seconds))
  try {
    const first = await round()
    const peakBytes = peakOfSolvers()
    const rounds = first.every(({ seconds }) => seconds > LONG_SECONDS) ? [first] : []
    while (rounds.length < ENOUGH.rounds && total(rounds.flat()) < ENOUGH.seconds) rounds.push(await round())
    return first.map((summary, index) => ({
      ...summary,
      seconds: median(rounds.map((summaries) => summaries[index].seconds)),
      peakBytes,
    }))
  } finally {
    pools.forEach((pool) => pool.close())
  }
}

function readOrNothing(path: string): string {
  try {
    return readFileSync(path, 'utf8')
  } catch {
    return ''
  }
}

/** The peak resident memory in bytes of this process's solver processes, added up; 0 but on Linux */
export function peakOfSolvers(): number {
  const children = readOrNothing(`/proc/${process.pid}/task/${process.pid}/children`).split(' ')
  return children
    .filter((pid) => readOrNothing(`/proc/${pid}/cmdline`).includes('solver-process'))
    .reduce((sum, pid) => sum + 1024 * Number(/VmHWM:\s*(\d+)/.exec(readOrNothing(`/proc/${pid}/status`))?.[1] ?? 0), 0)
}
