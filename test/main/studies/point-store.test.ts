import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it, vi } from 'vitest'
import { PointStore } from '../../../src-main/studies/point-store'
import { sweepSchema } from '../../../src-solver/project/study-schema'
import { runSweep } from '../../../src-solver/studies/sweep'
import { caseProject, toyBench } from '../../solver/studies/toy-bench'
import { scratchFolder } from '../scratch'
import { keptPoints, LENGTH } from './small-sweep'

const sweep = sweepSchema.parse({ kind: 'sweep', vary: [{ path: LENGTH, from: 1, to: 6, count: 6 }] })
const byLength = toyBench(({ stages }) => stages[0].crystal.lengthMm)

async function solvesNeeded(folder: string, values = {}): Promise<number> {
  const solve = vi.fn(byLength)
  await runSweep(caseProject('plane-wave', values), sweep, { evaluate: new PointStore(folder).remembering(solve) })
  return solve.mock.calls.length
}

it('reuses a point for the same design under any name, and for no other design', async () => {
  const folder = scratchFolder()
  expect(await solvesNeeded(folder)).toBe(6)
  expect(await solvesNeeded(folder, { name: 'Renamed', description: 'Notes', studies: [sweep] })).toBe(0)
  expect(await solvesNeeded(folder, { 'pump.sigmaMm': 4 })).toBe(6)
})

it('tries a failed point again', async () => {
  const folder = scratchFolder()
  const evaluate = new PointStore(folder).remembering(() => Promise.reject(new Error('The process died.')))
  await runSweep(caseProject('plane-wave'), sweep, { evaluate })
  expect(keptPoints(folder)).toHaveLength(6)
  expect(await solvesNeeded(folder)).toBe(6)
})

it('ends the sweep when points cannot be kept', async () => {
  const folder = scratchFolder()
  writeFileSync(join(folder, 'points'), 'in the way')
  await expect(solvesNeeded(folder)).rejects.toThrow(/Cannot write/)
})

it('is trimmed only once it is over its limit', async () => {
  const folder = scratchFolder()
  await solvesNeeded(folder)
  await new PointStore(folder).trim(6)
  expect(keptPoints(folder)).toHaveLength(6)
  await new PointStore(folder).trim(4)
  expect(keptPoints(folder)).toHaveLength(2)
})
