import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { LiveSolve, LONG_RUN, type Solver, type SolveStatus } from '../../src-renderer/stores/live-solve'
import { newProject } from '../../src-renderer/stores/new-project'
import { Cancelled, InputError } from '../../src-solver/base/errors'
import { withValues } from '../../src-solver/project/paths'
import type { Project } from '../../src-solver/project/schema'
import type { RunResult } from '../../src-solver/solve/result'

const MS = { preview: 100, standard: 1000, fine: 5000 }
const design = (lengthMm: number): Project =>
  withValues(newProject(), { 'stages.0.crystal.lengthMm': lengthMm, 'physics.geometry': 'radial' })
const nameOf = ({ stages, numerics }: Project): string => `${stages[0].crystal.lengthMm} ${numerics.quality}`

const resultOf = (project: Project, ...codes: string[]) =>
  ({ project, summary: { warnings: codes.map((code) => ({ code })) } }) as RunResult

/** A solver that only takes its time, and a record of all that is done and shown */
function setUp(overrides: Partial<Solver> = {}) {
  const record = { shown: [] as string[], cancelled: [] as string[], status: { state: 'idle' } as SolveStatus }
  const service: Solver = {
    cached: async () => undefined,
    estimate: async ({ numerics }) => cost(MS[numerics.quality] / 1000),
    async solveWithin({ limit, design, ...input }, options) {
      const known = await service.cached(design!)
      if (known) return known
      const expected = await service.estimate(input.project)
      options?.onUpdate?.(expected)
      return limit && expected.seconds > limit.seconds ? undefined : service.solve(input, { signal: options?.signal })
    },
    solve: ({ project }, options) =>
      new Promise((resolve, reject) => {
        let isDone = false
        setTimeout(() => ((isDone = true), resolve(resultOf(project))), MS[project.numerics.quality])
        options?.signal?.addEventListener('abort', () => {
          if (!isDone) record.cancelled.push(nameOf(project))
          reject(new Cancelled())
        })
      }),
    ...overrides,
  }
  const live = new LiveSolve(service, {
    onStatus: (status) => (record.status = status),
    onResult: ({ project }, _, isStandIn) => record.shown.push(nameOf(project) + (isStandIn ? ', round' : '')),
  })
  return { live, record }
}

function cost(seconds: number): Awaited<ReturnType<Solver['estimate']>> {
  return {
    seconds,
    bytes: 1e8,
    fieldBytes: 1e7,
    cores: 1,
    sharedSeconds: seconds,
    serialShare: 0,
    usefulCores: 1,
    memoryLimit: 4e9,
    method: 'beat',
    methodReason: '',
  }
}

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

test('an edit is previewed, and then refined', async () => {
  const { live, record } = setUp()
  live.follow(design(10))
  await vi.advanceTimersByTimeAsync(500)
  expect(record).toMatchObject({ shown: ['10 preview'], status: { state: 'refining' } })
  await vi.runAllTimersAsync()
  expect(record).toMatchObject({ shown: ['10 preview', '10 standard'], status: { state: 'done' } })
})

test('a design in x and y is preceded by its nearest round one, which is marked as a stand-in', async () => {
  const { live, record } = setUp()
  const square = { 'physics.geometry': 'auto', 'stages.0.crystal.apertureXMm': 10, 'stages.0.crystal.apertureYMm': 10 }
  live.follow(withValues(design(10), square))
  await vi.runAllTimersAsync()
  expect(record.shown).toEqual(['10 preview, round', '10 preview', '10 standard'])
})

test.each([
  [[], ['10 preview']],
  [['not-converged'], ['10 preview', '10 preview']],
])('a design at preview quality goes on past a draft with the warnings %j only if it must', async (codes, shown) => {
  const { live, record } = setUp({ solve: async ({ project, draft }) => resultOf(project, ...(draft ? codes : [])) })
  live.follow(withValues(design(10), { 'numerics.quality': 'preview' }))
  await vi.runAllTimersAsync()
  expect(record).toMatchObject({ shown, status: { state: 'done' } })
})

test('an edit cancels the work that it outdates', async () => {
  const { live, record } = setUp()
  for (const [length, wait] of [
    [10, 50],
    [11, 500],
    [12, 5000],
  ]) {
    live.follow(design(length))
    await vi.advanceTimersByTimeAsync(wait)
  }
  expect(record.cancelled).toEqual(['10 preview', '11 standard'])
  expect(record.shown).toEqual(['11 preview', '12 preview', '12 standard'])
})

test('a drag faster than the previews still shows them, and ends on its last value', async () => {
  const { live, record } = setUp()
  for (let length = 1; length <= 30; length++) {
    live.follow(design(length), true)
    await vi.advanceTimersByTimeAsync(16)
  }
  expect(record.shown.length).toBeGreaterThanOrEqual(4)
  await vi.runAllTimersAsync()
  expect(record.shown.filter((name) => name.endsWith('standard'))).toEqual(['30 standard'])
  expect(record.status.state).toBe('done')
})

test('a kept result is shown with no preview', async () => {
  const { live, record } = setUp({ cached: async (project) => resultOf(project) })
  live.follow(design(10))
  await vi.advanceTimersByTimeAsync(0)
  expect(record).toMatchObject({ shown: ['10 standard'], status: { state: 'done' } })
})

test('a long run waits, with its estimate, until it is asked for', async () => {
  const long = 2 * LONG_RUN.seconds
  const { live, record } = setUp({
    estimate: async ({ numerics }) => cost(numerics.quality === 'preview' ? 1 : long),
  })
  live.follow(design(10))
  await vi.runAllTimersAsync()
  expect(record).toMatchObject({ shown: ['10 preview'], status: { state: 'waiting', cost: { seconds: long } } })
  live.insist(design(10))
  await vi.runAllTimersAsync()
  expect(record.shown.at(-1)).toBe('10 standard')
})

test('stopping keeps the preview, and shows nothing later', async () => {
  const { live, record } = setUp()
  live.follow(design(10))
  await vi.advanceTimersByTimeAsync(500)
  live.stop()
  await vi.runAllTimersAsync()
  expect(record).toEqual({ shown: ['10 preview'], cancelled: ['10 standard'], status: { state: 'stopped' } })
})

test('a refusal is reported with its field', async () => {
  const { live, record } = setUp({ estimate: () => Promise.reject(new InputError('Too big', 'numerics.rows')) })
  live.follow(design(10))
  await vi.runAllTimersAsync()
  expect(record.status).toEqual({
    state: 'failed',
    failure: { kind: 'input', message: 'Too big', path: 'numerics.rows' },
  })
})
