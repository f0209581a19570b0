import type { SolverListener, SolverProcess, SpawnSolver, ToSolver } from './messages'

/** Owns the life of one solver process: started when first needed, and again after it has died. */
export class Slot {
  /** Whoever is using the process now */
  listener?: SolverListener
  private process?: SolverProcess

  constructor(private readonly spawn: SpawnSolver) {}

  start(): SolverProcess {
    if (this.process) return this.process
    // A process that has been replaced may still report; it is no longer heard.
    const started: SolverProcess = this.spawn({
      onMessage: (message) => this.process === started && this.listener?.onMessage(message),
      onExit: (cause) => this.process === started && this.kill(cause),
    })
    return (this.process = started)
  }

  send(message: ToSolver): void {
    this.process?.send(message)
  }

  kill(cause = 'killed'): void {
    this.process?.kill()
    this.process = undefined
    this.listener?.onExit(cause)
  }
}
