import { utilityProcess } from 'electron'
import { SOLVER_ENTRY } from '../files/locations'
import type { SolverListener, SolverProcess } from '../pool/messages'

/** Starts a solver as a utility process. The app must be ready. */
export function spawnUtilitySolver({ onMessage, onExit }: SolverListener): SolverProcess {
  const child = utilityProcess.fork(SOLVER_ENTRY, [], { serviceName: 'TeraStage solver' })
  child.on('message', onMessage)
  child.on('error', (type, location) => onExit(`${type} in ${location}`))
  // A process that was killed reports 0, like one that ended by itself.
  child.on('exit', (code) => onExit(code === 0 ? 'stopped from outside' : `exit status ${code}`))
  return {
    send: (message) => child.postMessage(message),
    kill() {
      // A kill does nothing until the process has spawned.
      if (!child.kill()) child.once('spawn', () => child.kill())
    },
  }
}
