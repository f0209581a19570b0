import type { Project } from '../../src-solver/project/schema'
import type { Call } from './core/call'
import { solve } from './solver'

/** The files of `run --out`, as one ZIP archive */
export async function results(project: Project, call: Call): Promise<Uint8Array> {
  const { pool, signal, onProgress } = call
  return pool.run('resultArchive', await solve({ project }, call), { interactive: true, signal, onProgress })
}

/** The design report's HTML */
export async function report(project: Project, call: Call): Promise<string> {
  const { pool, signal, onProgress } = call
  return pool.run('report', await solve({ project }, call), { interactive: true, signal, onProgress })
}
