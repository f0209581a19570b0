import type { Task } from '../base/task'

/** The time left is told only once there is a rate to go by: after this share of the work and half a second, or after a few seconds. */
const FOUNDED = { share: 0.25, earliest: 0.5, latest: 5 }

/**
 * Turns the passes of one run into one progress bar. Work is counted in the seconds of the cost model, and only that
 * which is certain: whether a finer grid will be needed cannot be told before the error has been measured.
 */
export class RunProgress {
  private readonly started = performance.now()
  private total: number
  private done = 0

  /** @param overrun how many times the `planned` work its refining may make of it */
  constructor(
    private readonly task: Task,
    private readonly planned: number,
    private readonly overrun = 1,
  ) {
    this.total = planned
  }

  /** Says how much work is certain, from the next pass on. */
  expect(seconds: number): void {
    this.total = this.done + seconds
  }

  /** For one pass through `stages` stages: gives the function to report with. */
  reporter(seconds: number, stages: number, what: string): (stage: number, fraction: number) => Promise<void> {
    const before = this.done
    const total = Math.max(this.total, before + seconds)
    // A run that has outgrown its first bound may refine again, but has fewer levels left to go.
    const most = Math.max(this.overrun * this.planned, Math.sqrt(this.overrun) * total)
    return (stage, fraction) => {
      // Later stages take longer, about in proportion to their number.
      const done = (this.done = before + seconds * ((stage + fraction) / stages) ** (stages > 1 ? 2 : 1))
      const elapsed = (performance.now() - this.started) / 1000
      const isFounded = done > 0 && elapsed > (done > FOUNDED.share * total ? FOUNDED.earliest : FOUNDED.latest)
      return this.task.checkpoint({
        fraction: done / total,
        label: [`Stage ${stage + 1} of ${stages}`, what].filter(Boolean).join(', '),
        isOnOneGrid: true,
        ...(isFounded && {
          secondsLeft: (elapsed * (total - done)) / done,
          mostSecondsLeft: (elapsed * (most - done)) / done,
        }),
      })
    }
  }
}
