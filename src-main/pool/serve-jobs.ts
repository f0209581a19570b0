import { setFlagsFromString } from 'node:v8'
import { toFailure } from '../../src-solver/base/errors'
import type { JobTable } from './jobs'
import { MemberTask } from './member-task'
import type { Start } from './messages'
import { linkToParent } from './parent-link'

/**
 * A solver's heap is small beside its typed arrays, so by default V8 collects all of it in every run. Each time it drops
 * the compiled closures, and compiling them again takes a sixth of another core.
 */
const FEWER_COLLECTIONS = '--heap-growing-percent=400'
/** The hot loops are in WebAssembly, so deep inlining gains nothing, and compiling it slows a process's first ten runs. */
const LESS_INLINING = '--max-inlined-bytecode-size-cumulative=100'

/** Makes this process a solver process, which runs the jobs that its parent sends, one at a time. */
export function serveJobs(jobs: JobTable): void {
  let task: MemberTask | undefined
  // Set from within, which works under Electron as under Node, and lets Node load its own modules from their code cache.
  for (const flag of [FEWER_COLLECTIONS, LESS_INLINING]) setFlagsFromString(flag)

  const send = linkToParent((message) => {
    if (message.type === 'start') void run(message)
    else task?.receive(message)
  })

  async function run(start: Start): Promise<void> {
    const member = (task = new MemberTask(start, send))
    try {
      const value = await jobs[start.job](start.input as never, member)
      await send({ type: 'done', value: start.rank === 0 ? value : undefined })
    } catch (error) {
      await send({ type: 'failed', failure: toFailure(error) })
    } finally {
      member.end()
    }
  }
}
