import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { readProjectFile } from '../../src-main/files/project-file'
import { Pool } from '../../src-main/pool/pool'
import { PointStore } from '../../src-main/studies/point-store'
import { poolRunner } from '../../src-main/studies/pool-runner'
import { withValues } from '../../src-solver/project/paths'
import { sweepSchema, type Sweep } from '../../src-solver/project/study-schema'
import { runSweep } from '../../src-solver/studies/sweep'

const CASE = fileURLToPath(new URL('../cases/two-stage.json', import.meta.url))

/** The pump changes at every point, so no process can reuse a stage that it has solved. */
function durations(from: number, to: number, count: number): Sweep {
  const vary = [{ path: 'pump.durationPs', from, to, count }]
  return sweepSchema.parse({ kind: 'sweep', vary, followDamageLimit: true, quality: 'preview' })
}

async function secondsOn(workers: number): Promise<number> {
  const project = withValues((await readProjectFile(CASE)).project, { 'physics.pumpDiffraction': false })
  const folder = await mkdtemp(join(tmpdir(), 'terastage-bench-'))
  const pool = new Pool({ workers })
  try {
    const runner = poolRunner({ pool }, new PointStore(folder))
    await runSweep(project, durations(130, 135, 2 * workers), runner)
    const start = performance.now()
    const { points } = await runSweep(project, durations(140, 160, 32), runner)
    const seconds = (performance.now() - start) / 1000
    const failed = points.find(({ error }) => error)
    if (failed) throw new Error(`A point of the benchmark failed: ${failed.error}`)
    return seconds
  } finally {
    pool.close()
    await rm(folder, { recursive: true })
  }
}

/** Times 32 two-stage previews without pump diffraction, in warm processes, each written to disk. */
export async function measureSweepScaling(): Promise<{ oneCoreSeconds: number; twoCoreSeconds: number }> {
  return { oneCoreSeconds: await secondsOn(1), twoCoreSeconds: await secondsOn(2) }
}
