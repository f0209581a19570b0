import { formatDuration } from './format'
import type { Progress } from './task'

/** An estimate is taken to hold within this factor, so a bound that is nearer goes without saying. */
export const ESTIMATE_SPREAD = 2

/** What follows the time of a solve whose first grid suffices, such as ", or up to 2 min if it must refine" */
export function orUpTo(seconds: number, mostSeconds = 0): string {
  return mostSeconds > ESTIMATE_SPREAD * seconds ? `, or up to ${formatDuration(mostSeconds)} if it must refine` : ''
}

/** Until this much has been timed, the pace is too rough to show. */
const SETTLING = { seconds: 1, fraction: 0.02 }

/** Follows the progress of one piece of work, and puts its time left into words. */
export class TimeLeft {
  private start?: { time: number; fraction: number }
  private fraction = 0

  /** Empty where there is nothing to go by, or under a second is left. `time` is in s. */
  after({ fraction, isOnOneGrid, secondsLeft, mostSecondsLeft }: Progress, time = performance.now() / 1000): string {
    if (!this.start || fraction < this.fraction) this.start = { time, fraction }
    this.fraction = fraction
    const [seconds, done] = [time - this.start.time, fraction - this.start.fraction]
    const isPaced = !isOnOneGrid && seconds > SETTLING.seconds && done > SETTLING.fraction
    const left = secondsLeft ?? (isPaced ? (seconds / done) * (1 - fraction) : 0)
    return left >= 1 ? `about ${formatDuration(left)} left${orUpTo(left, mostSecondsLeft)}` : ''
  }
}
