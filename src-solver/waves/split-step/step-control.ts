import { TWO_PI } from '../../base/constants'
import { wholePeriod } from '../growth'
import type { Course } from './course'
import type { Grid } from './grid'
import type { Medium } from './medium'
import type { LinearTerms } from './pump-wave'

/** What is known of the pump when the next step is chosen */
export interface PumpSigns {
  /** Root-mean-square width of the spectrum, Hz */
  bandwidth: number
  /** Energy-weighted mean intensity, W/m² */
  intensity: number
  /** The source's relative change per metre */
  sourceRate: number
}

/**
 * The source is constant within a step, and that staircase phase-matches where steps and poling periods are in a
 * simple ratio. These fractions of a period are far from all such ratios.
 */
const SAFE_FRACTIONS = [0.18, 0.23, 0.28, 0.38, 0.44, 0.56, 0.62, 0.72, 0.82]
/** Past two periods, only the golden ratio's are far enough. */
const GOLDEN_FRACTIONS = [0.38, 0.62]

function offResonance(periods: number): number {
  const whole = Math.floor(periods)
  const fractions = whole < 2 ? SAFE_FRACTIONS : GOLDEN_FRACTIONS
  const fraction = fractions.findLast((safe) => safe <= periods - whole)
  if (fraction !== undefined) return whole + fraction
  return whole === 0 ? periods : offResonance(whole - 0.01)
}

/** Diffraction rate × length. Crank-Nicolson needs the light to cross no more than a row or two in a step. */
export const MOST_DIFFRACTION = 6

/** The steps that keep to it, for a `diffraction` of length ÷ 2k in m² */
export function stepsToDiffract({ transverse, stepFineness }: Grid, diffraction: number): number {
  const spacing = transverse.diffraction?.spacing ?? Infinity
  return (diffraction / (MOST_DIFFRACTION * spacing ** 2)) * Math.max(1, stepFineness / 2)
}

/** At level 0. A pump that asks for more than the most is past what the model can follow, and refinement will show it. */
export const LEAST_STEPS = 8
const MOST_STEPS = 4000
/** Steps at level 0 for each rad of Kerr phase, for the source's change by its own size, and across a slanted exit face */
const STEPS_PER = { kerrPhase: 4, sourceChange: 5, exitFace: 4 }
/** A step is at most this many times the one before, and the last may be this much too long. */
const [GROWTH, LAST_STRETCH] = [1.5, 1.05]

/** Chooses each step's length from how fast the pump is changing. */
export class StepControl {
  private wanted = Infinity
  private taken = 0
  private readonly period: number

  /** @param fixed an expert's number of equal steps, or the lengths of an earlier pass's */
  constructor(
    private readonly grid: Grid,
    private readonly course: Course,
    private readonly medium: Medium,
    private readonly terms: LinearTerms,
    private readonly fixed?: number | number[],
  ) {
    this.period = wholePeriod(course.crystal.domains)
  }

  next(position: number, signs: PumpSigns): number {
    const { length } = this.course.crystal
    const { period } = this
    if (typeof this.fixed === 'number') return length / this.fixed
    if (this.fixed) return ++this.taken < this.fixed.length ? this.fixed[this.taken - 1] : length
    const shortest = length / (MOST_STEPS * this.grid.stepFineness)
    this.wanted = Math.max(shortest, Math.min(GROWTH * this.wanted, 1 / this.stepsPerMetre(position, signs)))
    const step = Number.isFinite(period) ? period * offResonance(this.wanted / period) : this.wanted
    const left = length - position
    return left > LAST_STRETCH * step ? Math.min(step, left / 2) : 2 * left
  }

  private stepsPerMetre(position: number, { bandwidth, intensity, sourceRate }: PumpSigns): number {
    const { grid, medium, course, terms } = this
    const { length } = course.crystal
    const dispersion = Math.abs(medium.groupVelocityDispersion) * (TWO_PI * bandwidth) ** 2
    const kerr = Math.abs(medium.kerr) * intensity
    const exitFace = position > course.firstExit ? length - course.firstExit : Infinity
    // Most error is made where dispersion squeezes the pump into spikes, on which the Kerr effect acts.
    const rates = Math.hypot(
      LEAST_STEPS / length,
      grid.spikeWeight * Math.sqrt(dispersion * kerr),
      STEPS_PER.kerrPhase * kerr,
      STEPS_PER.sourceChange * sourceRate,
      STEPS_PER.exitFace / exitFace,
    )
    return Math.max(grid.stepFineness * rates, stepsToDiffract(grid, terms.diffraction?.(medium.centre) ?? 0))
  }
}
