import { expect, test } from 'vitest'
import { addInto } from '../../src-solver/base/math/sums'
import { mergeAcross } from '../../src-solver/base/task'
import { teamsInProcess } from './teams'

test.each([1, 2, 3, 6, 8, 13])('%i processes end with the same sum, to the last digit', async (size) => {
  const parts = Array.from({ length: size }, (_, rank) => Float32Array.of(2 ** rank, Math.sin(rank + 1)))
  await Promise.all(teamsInProcess(size).map((team, rank) => mergeAcross(team, parts[rank], addInto)))
  expect(parts[0][0]).toBe(2 ** size - 1)
  for (const part of parts) expect(part).toEqual(parts[0])
})

test('groups of a team add up their own parts, and do not wait for one another', async () => {
  const parts = Array.from({ length: 7 }, (_, rank) => Float32Array.of(2 ** rank))
  const groups = teamsInProcess(7).map((team) => team.group(3))
  const merged = (ranks) => Promise.all(ranks.map((rank) => mergeAcross(groups[rank], parts[rank], addInto)))
  await merged([3, 4, 5, 6])
  await merged([0, 1, 2])
  expect(parts.map(([total]) => total)).toEqual([7, 7, 7, 56, 56, 56, 64])
})
