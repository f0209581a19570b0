import { appendFileSync, existsSync, readFileSync } from 'node:fs'
import { InputError } from '../../../src-solver/errors'
import type { Task } from '../../../src-solver/task'

const reportPid = (task: Task) => task.checkpoint({ fraction: 0, label: String(process.pid) })

export const TEST_JOBS = {
  echo: async (input: unknown) => input,

  memoryLimit: async (_: null, task: Task) => task.memoryLimit,

  pids: (_: null, { team }: Task) => team.exchange(process.pid),

  /** Every member checks every part of every round. */
  async gather({ rounds, length }: { rounds: number; length: number }, { team }: Task) {
    let sum = 0
    for (let round = 0; round < rounds; round++) {
      const parts = await team.exchange(new Float64Array(length).fill(10 * round + team.rank))
      for (const [rank, part] of parts.entries()) {
        if (part.length !== length || part[length - 1] !== 10 * round + rank) throw new Error('A part is out of turn')
        sum += part[0]
      }
    }
    return { rank: team.rank, sum }
  },

  /** Works until the file `until` exists, reporting its process as the label. */
  async work({ until }: { until: string }, task: Task) {
    while (!existsSync(until)) await reportPid(task)
    return process.pid
  },

  async exchangeForEver(_: null, task: Task) {
    for (;;) await task.team.exchange(await reportPid(task))
  },

  /** Never lets a message in. */
  async hang(_: null, task: Task) {
    await reportPid(task)
    for (;;);
  },

  /** The last member dies on each of the first `deaths` tries, which it counts in the file `log`. */
  async die({ log, deaths }: { log: string; deaths: number }, { team }: Task) {
    if (team.rank === team.size - 1) {
      appendFileSync(log, 'x')
      if (readFileSync(log).length <= deaths) process.kill(process.pid, 'SIGKILL')
    }
    return team.exchange(team.rank)
  },

  async lastRefuses(_: null, { team }: Task) {
    if (team.rank === team.size - 1) throw new InputError('Too long', 'stages.0.crystal.lengthMm')
    return team.exchange(0)
  },

  lastSkipsExchange: async (_: null, { team }: Task) => (team.rank === team.size - 1 ? [] : team.exchange(0)),

  uncloneable: async () => () => {},
}
