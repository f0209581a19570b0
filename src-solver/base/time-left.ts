import { formatDuration } from './format'
import type { Progress } from './task'

/** What goes with any figure that is given before a solve */
export const OR_MORE = 'or more if its grid must be refined'

/** Until this much has been timed, the pace is too rough to show. */
const SETTLING = { seconds: 1, fraction: 0.02 }

/** Follows the progress of one piece of work, and puts its time left into words. */
export class TimeLeft {
  private start?: { time: number; fraction: number }
  private fraction = 0

  /** Empty where there is nothing to go by, or under a second is left. `time` is in s. */
  after({ fraction, isOnOneGrid, secondsLeft }: Progress, time = performance.now() / 1000): string {
    if (!this.start || fraction < this.fraction) this.start = { time, fraction }
    this.fraction = fraction
    const [seconds, done] = [time - this.start.time, fraction - this.start.fraction]
    const isPaced = !isOnOneGrid && seconds > SETTLING.seconds && done > SETTLING.fraction
    const left = secondsLeft ?? (isPaced ? (seconds / done) * (1 - fraction) : 0)
    return left >= 1 ? `about ${formatDuration(left)} left${isOnOneGrid ? ' on this grid' : ''}` : ''
  }
}
