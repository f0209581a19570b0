import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { Pool } from '../../src-main/pool/pool'
import { solveOn } from '../../src-main/pool/solve-on'
import { PointStore } from '../../src-main/studies/point-store'
import { poolRunner } from '../../src-main/studies/pool-runner'
import { sweepSchema } from '../../src-solver/project/study-schema'
import { runSweep } from '../../src-solver/studies/sweep'
import { design } from '../solver/designs'
import { builtPool, fresh, secondsOf } from './timing'

type Work = (pool: Pool) => Promise<unknown>

/** In seconds */
export interface Round {
  oneCore: number
  twoCores: number
  /** Two one-core runs that share nothing but the machine */
  sideBySide: number
}

export function solving(name: string): Work {
  return (pool) => solveOn(pool, { project: fresh(design(name)), detail: true })
}

/** 32 two-stage previews without pump diffraction, each written to disk. No two have the same pump, or share a stage. */
export const sweeping: Work = async (pool) => {
  const project = fresh(design('two-stage', { 'physics.pumpDiffraction': false }))
  const vary = [{ path: 'pump.durationPs', from: 140, to: 160, count: 32 }]
  const sweep = sweepSchema.parse({ kind: 'sweep', vary, followDamageLimit: true, quality: 'preview' })
  const folder = await mkdtemp(join(tmpdir(), 'terastage-bench-'))
  try {
    const { points } = await runSweep(project, sweep, poolRunner({ pool }, new PointStore(folder)))
    const failed = points.find(({ error }) => error)
    if (failed) throw new Error(`A point of the benchmark failed: ${failed.error}`)
  } finally {
    await rm(folder, { recursive: true })
  }
}

const ROUNDS = 7

/** A shared machine's speed drifts, so one core and two take turns, once every process has compiled the work. */
export async function measureScaling(work: Work): Promise<Round[]> {
  const pools = [1, 1, 2].map((workers) => builtPool(workers))
  const [one, another, two] = pools
  const rounds: Round[] = []
  try {
    await Promise.all(pools.map(work))
    while (rounds.length < ROUNDS) {
      rounds.push({
        oneCore: await secondsOf(() => work(one)),
        twoCores: await secondsOf(() => work(two)),
        sideBySide: await secondsOf(() => Promise.all([work(one), work(another)])),
      })
    }
    return rounds
  } finally {
    pools.forEach((pool) => pool.close())
  }
}
