import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, describe, expect, it, onTestFinished, vi } from 'vitest'
import { Pool } from '../../../src-main/pool/pool'
import { Cancelled, InputError } from '../../../src-solver/base/errors'
import type { Progress } from '../../../src-solver/base/task'
import { isRunning, scratchFolder } from '../scratch'
import { testPool } from './test-pool'

const PATIENCE = { timeout: 60_000 }
// So long a grace that a test which needs a job to stop by itself would time out before the kill.
const pool = testPool({ workers: 3, graceMs: 600_000, memoryLimit: 1000 })
const pids = (cores = 3) => pool.run('pids', null, { cores })
afterAll(() => pool.close())

it('ends a process that has long been idle, keeps the first ones longer, and starts it again for new work', async () => {
  const brief = testPool({ workers: 3, idleMs: 1000 })
  onTestFinished(() => brief.close())
  const before = await brief.run('pids', null, { cores: 3 })
  await vi.waitUntil(() => !isRunning(before[2]), PATIENCE)
  const after = await brief.run('pids', null, { cores: 3 })
  expect(after.map((pid, rank) => pid === before[rank])).toEqual([true, true, false])
})

/** Options for a job that reports its process, and a promise of that process's id */
function watched() {
  const controller = new AbortController()
  let onProgress!: (progress: Progress) => void
  const started = new Promise<number>((resolve) => (onProgress = ({ label }) => resolve(Number(label))))
  return { started, cancel: () => controller.abort(), options: { onProgress, signal: controller.signal } }
}

/** Jobs given `until` work until `open` is called. */
function gate() {
  const until = join(scratchFolder(), 'open')
  return { until, open: () => writeFileSync(until, '') }
}

describe('a job', () => {
  it('keeps typed arrays and non-finite numbers', async () => {
    const data = { values: Float32Array.of(1, NaN), limit: -Infinity, nothing: undefined }
    expect(await pool.run('echo', data)).toStrictEqual(data)
  })

  it('is told the memory limit', async () => {
    expect(await pool.run('memoryLimit', null)).toBe(1000)
  })

  it('fails, and frees its process, if its input or result cannot be sent', async () => {
    await expect(pool.run('echo', () => {})).rejects.toThrow('could not be cloned')
    await expect(pool.run('uncloneable', null as never)).rejects.toThrow('could not be cloned')
    expect(await pids()).toHaveLength(3)
  })

  it('takes the lowest idle process', async () => {
    const [first, second] = await pids()
    const { until, open } = gate()
    const busy = pool.run('work', { until })
    expect(await pids(1)).toEqual([second])
    open()
    expect(await busy).toBe(first)
    expect(await pids(1)).toEqual([first])
  })

  it('waits while running jobs hold the memory', async () => {
    const { until, open } = gate()
    const [first] = await pids()
    const jobs = [pool.run('work', { until }, { bytes: 600 }), pool.run('pids', null, { bytes: 600 })]
    open()
    expect(await Promise.all(jobs)).toEqual([first, [first]])
  })
})

describe('a team', () => {
  it('meets the same processes in the same order, and no more than there are', async () => {
    const all = await pids(8)
    expect(new Set(all).size).toBe(3)
    expect(await pids(2)).toEqual(all.slice(0, 2))
  })

  it.each([
    { rounds: 200, length: 1250 },
    { rounds: 3, length: 1_250_000 },
  ])('gathers $rounds rounds of $length numbers in rank order', async ({ rounds, length }) => {
    const sum = 15 * rounds * (rounds - 1) + 3 * rounds
    expect(await pool.run('gather', { rounds, length }, { cores: 3 })).toEqual({ rank: 0, sum })
  })

  it('stops when one member throws, and reports that error', async () => {
    const before = await pids()
    const error = await pool.run('lastRefuses', null, { cores: 3 }).catch((error) => error)
    expect(error).toBeInstanceOf(InputError)
    expect(error).toMatchObject({ message: 'Too long', path: 'stages.0.crystal.lengthMm' })
    expect(await pids()).toEqual(before)
  })

  it('does not wait for ever for a member that has finished', async () => {
    await expect(pool.run('lastSkipsExchange', null, { cores: 2 })).rejects.toThrow('finished while others waited')
  })

  it('is not overtaken by later jobs', async () => {
    const { until, open } = gate()
    const order: string[] = []
    const jobs = [
      pool.run('work', { until }),
      pids().then(() => order.push('team')),
      pids(1).then(() => order.push('later')),
    ]
    open()
    await Promise.all(jobs)
    expect(order).toEqual(['team', 'later'])
  })
})

describe('a team that trades', () => {
  const lengths = [
    0,
    1,
    300_000,
    300_000,
    5,
    0,
    ...Array.from({ length: 60 }, (_, round) => 1 + ((round * 977) % 3000)),
  ]
  const leaving = (how) => pool.run('leaveTrading', { how, log: join(scratchFolder(), 'log') }, { cores: 3 })

  it.each([
    ['over its own links', false],
    ['through the parent, where one member may not listen', true],
  ])('hands each member its own part, whole and in turn, %s', async (_, blocked) => {
    expect(await pool.run('trade', { lengths, blocked }, { cores: 3 })).toBe(lengths.length)
  })

  it('reports the error of a member that throws, and not the link that it breaks', async () => {
    await expect(leaving('refuse')).rejects.toThrow('Too long')
  })

  it('is tried again if a member dies', async () => {
    expect(await leaving('die')).toEqual([0, 1, 2])
  })

  it('does not wait for ever for a member that has finished', async () => {
    await expect(leaving('finish')).rejects.toThrow('link to solver process 2 ended')
  })
})

describe('cancelling', () => {
  it.each(['exchangeForEver', 'tradeForEver'] as const)(
    'stops a team in %s, and keeps its processes warm',
    async (name) => {
      const before = await pids()
      const { started, cancel, options } = watched()
      const job = pool.run(name, null, { cores: 3, ...options })
      await started
      cancel()
      await expect(job).rejects.toThrow(Cancelled)
      expect(await pids()).toEqual(before)
    },
  )

  it('never starts a job that was still waiting', async () => {
    const log = join(scratchFolder(), 'log')
    const { cancel, options } = watched()
    const jobs = [
      pool.run('work', { until: log }, { cores: 3, ...options }),
      pool.run('die', { log, deaths: 0 }, options),
    ]
    cancel()
    await Promise.all(jobs.map((job) => expect(job).rejects.toThrow(Cancelled)))
    await pids()
    expect(() => readFileSync(log)).toThrow('ENOENT')
  })

  it('kills and replaces a process that does not stop', async () => {
    const impatient = testPool({ workers: 1, graceMs: 50 })
    onTestFinished(() => impatient.close())
    const { started, cancel, options } = watched()
    const job = impatient.run('hang', null, options)
    const stuck = await started
    cancel()
    await expect(job).rejects.toThrow(Cancelled)
    expect(await impatient.run('pids', null)).not.toEqual([stuck])
    await vi.waitUntil(() => !isRunning(stuck), PATIENCE)
  })
})

describe('an interactive job', () => {
  it.each([1, 3])('on %i cores goes ahead of a study, which then finishes', async (cores) => {
    const all = await pids()
    const { until, open } = gate()
    const study = Array.from({ length: 5 }, () => pool.run('work', { until }))
    expect(await pool.run('pids', null, { cores, interactive: true })).toEqual(all.slice(0, cores))
    open()
    expect(all).toEqual(expect.arrayContaining(await Promise.all(study)))
  })

  it('meets the process of a job that it has outdated, though others are idle', async () => {
    const { started, cancel, options } = watched()
    const outdated = pool.run('work', { until: gate().until }, options).catch(() => {})
    const process = await started
    cancel()
    expect(await pool.run('pids', null, { interactive: true })).toEqual([process])
    await outdated
  })
})

describe('a process that dies', () => {
  it('is replaced, and the job is tried again', async () => {
    const log = join(scratchFolder(), 'log')
    const before = await pids(2)
    expect(await pool.run('die', { log, deaths: 1 }, { cores: 2 })).toEqual([0, 1])
    const after = await pids(2)
    expect(after[0]).toBe(before[0])
    expect(after[1]).not.toBe(before[1])
  })

  it('is reported after the second try', async () => {
    const log = join(scratchFolder(), 'log')
    await expect(pool.run('die', { log, deaths: 9 })).rejects.toThrow(/died twice/)
    expect(readFileSync(log, 'utf8')).toBe('xx')
    expect(await pool.run('echo', 7)).toBe(7)
  })

  it('while idle is replaced too', async () => {
    const [idle] = await pids(1)
    process.kill(idle, 'SIGKILL')
    expect(await pids(1)).not.toEqual([idle])
  })
})

describe('solver processes', () => {
  it('start only when needed', () => {
    const start = vi.fn(() => ({ send() {}, kill() {} }))
    const lazy = new Pool({ workers: 4, spawn: start })
    expect(start).not.toHaveBeenCalled()
    lazy.run('solve', undefined as never).catch(() => {})
    expect(start).toHaveBeenCalledOnce()
    lazy.close()
  })

  it('end when the pool closes', async () => {
    const closing = testPool({ workers: 1 })
    const { started, options } = watched()
    const job = closing.run('hang', null, options)
    const pid = await started
    closing.close()
    await expect(job).rejects.toThrow(Cancelled)
    await expect(closing.run('echo', 1)).rejects.toThrow(Cancelled)
    await vi.waitUntil(() => !isRunning(pid), PATIENCE)
  })

  it('end when their parent is killed, even one that is stuck in a loop', async () => {
    const parent = spawn(process.execPath, ['--import', 'tsx', join(import.meta.dirname, 'doomed-parent.ts')])
    const children: number[] = JSON.parse(String(await once(parent.stdout, 'data')))
    onTestFinished(() => children.filter(isRunning).forEach((pid) => process.kill(pid, 'SIGKILL')))
    expect(children.map(isRunning)).toEqual([true, true])
    parent.kill('SIGKILL')
    await vi.waitUntil(() => !children.some(isRunning), PATIENCE)
  })
})
