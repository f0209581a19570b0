import { Worker } from 'node:worker_threads'
import { isRunning } from '../is-running'
import type { FromSolver, ToSolver } from './messages'

/** Resolves once the message has left this process, so that long arithmetic cannot hold it back. */
export type SendToParent = (message: FromSolver) => Promise<void>

interface UtilityPort {
  on(event: 'message', listener: (event: { data: ToSolver }) => void): void
  postMessage(message: FromSolver): void
}

/** Runs on a thread of its own, because a busy main thread would never notice that the parent has gone. */
const WATCHDOG = `
  const parent = Number(process.argv.at(-1))
  setInterval(() => process.ppid === parent || process.kill(process.pid, 'SIGKILL'), 250)`

/** Connects a solver process to its parent, under Electron's `utilityProcess` or Node's `fork`. */
export function linkToParent(onMessage: (message: ToSolver) => void): SendToParent {
  const { parentPort } = process as { parentPort?: UtilityPort }
  if (parentPort) {
    // Threads may not work in a utility process, so this watch runs between a job's checkpoints.
    const parent = process.ppid
    setInterval(() => (process.ppid === parent && isRunning(parent)) || process.exit(), 1000).unref()
    parentPort.on('message', ({ data }) => onMessage(data))
    return async (message) => parentPort.postMessage(message)
  }

  new Worker(WATCHDOG, { eval: true, argv: [process.argv[2]], execArgv: [] }).unref()
  process.on('message', onMessage)
  process.on('disconnect', () => process.exit())
  // Ctrl+C reaches the whole process group; the parent decides what stops.
  process.on('SIGINT', () => {})
  return (message) => new Promise((resolve) => process.send?.(message, () => resolve()))
}
