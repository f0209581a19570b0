import { afterEach, expect, test, vi } from 'vitest'
import { INLINE_TASK } from '../../src-solver/base/task'
import { TimeLeft } from '../../src-solver/base/time-left'
import { RunProgress } from '../../src-solver/solve/progress'

afterEach(() => vi.restoreAllMocks())

test('steady work is paced by its fraction, and afresh once that falls back', () => {
  const clock = new TimeLeft()
  const told = [
    [0, 100],
    [0.01, 100.5],
    [0.2, 110],
    [0.1, 111],
    [0.7, 115],
  ].map(([fraction, time]) => clock.after({ fraction, label: '' }, time))
  expect(told).toEqual(['', '', 'about 40 s left', '', 'about 2 s left'])
})

test('a solve tells its time left for the present grid and for finer ones, once it has a pace', async () => {
  let now = 0
  vi.spyOn(performance, 'now').mockImplementation(() => 1000 * now)
  const [clock, told] = [new TimeLeft(), []]
  const progress = new RunProgress({ ...INLINE_TASK, checkpoint: async (at) => told.push(clock.after(at)) }, 10, 4)
  // The machine is half as fast as the cost model's.
  async function pass(seconds, fractions) {
    const [report, start] = [progress.reporter(seconds, 1, ''), now]
    for (const fraction of fractions) {
      now = start + 2 * seconds * fraction
      await report(0, fraction)
    }
  }
  await pass(4, [0, 0.5, 1])
  // One that comes from the cache reports nothing, and so does not flatter the pace.
  await pass(6, [])
  progress.expect(20)
  await pass(20, [0.25, 1])
  expect(told).toEqual([
    '',
    '',
    'about 12 s left, or up to 72 s if it must refine',
    'about 30 s left, or up to 78 s if it must refine',
    '',
  ])
})
