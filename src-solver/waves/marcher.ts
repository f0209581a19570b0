import { InputError } from '../base/errors'
import type { Curve } from '../base/math/curves'
import { largest, sum } from '../base/math/sums'
import type { Warning } from '../base/warning'
import type { Bench } from '../bench/bench'
import type { Crystal } from '../bench/crystal/crystal'
import type { Optic } from '../bench/elements/optic'
import type { Stop } from '../bench/imaging'
import type { PumpLight } from '../bench/pump-light'
import type { TerahertzField } from '../bench/terahertz-field'
import type { GrowthEnvelope } from './growth'
import type { PumpView } from './pump-view'

/**
 * How fine a grid is. At 0 a method aims at preview quality; each whole level up makes its spacings about
 * 1.5 times smaller. Levels may be negative.
 */
export interface Refinement {
  /** Along the crystal */
  step: number
  /** In radius, time and frequency */
  mesh: number
  /** Across the beam alone, where that differs from the rest of the mesh */
  across?: number
}

export const LEVEL_RATIO = 1.5

/** How much wider than planned a grid is, after light has reached its edge */
export interface Room {
  radius: number
  time: number
}

export const PLANNED_ROOM: Room = { radius: 1, time: 1 }

/** Light has reached the grid's edge, and the chain must start again with more room there. */
export class GridTooSmall extends Error {
  constructor(readonly edge: keyof Room) {
    super(`The pump reaches the edge of the grid in ${edge}`)
  }
}

/** The method turns out not to hold for this design. The message gives the reason. */
export class MethodInvalid extends Error {}

/** The fields have stopped being finite numbers. */
export class Diverged extends Error {}

/** What one pass through the chain takes, on one core */
export interface Cost {
  seconds: number
  bytes: number
  /** The part of `seconds` that every process of a team repeats, and what each spends on one round of trading in every step */
  serialSeconds: number
  secondsPerRound: number
  /** The most processes that can share its grid */
  mostCores: number
}

export const totalSeconds = (costs: Pick<Cost, 'seconds'>[]): number => sum(costs.map(({ seconds }) => seconds))

export const peakBytes = (costs: Pick<Cost, 'bytes'>[]): number => largest(costs.map(({ bytes }) => bytes))

/** All that the pump meets between two crystals. Frequencies are in Hz. */
export interface Crossover {
  optics: Optic[]
  stops: Stop[]
  /** Of energy, without what the stops take */
  transmission(frequency: number): number
  /** The spectrum is multiplied by exp(−i × phase). */
  phase(frequency: number): number
}

export interface Relayed<State> {
  pump: State
  /** The share that each stop takes of what reaches it */
  stopped: number[]
}

/** Refuses a spectral band of `points` bins for a pump that needs more, since some of its light would be dropped. */
export function checkBandHolds({ numerics }: Bench, needed: number, points: number): void {
  if (needed <= points) return
  // The error is measured against a grid with fewer points, which must hold the pump too.
  const enough = Math.ceil(LEVEL_RATIO * needed) + 1
  throw numerics.points
    ? new InputError(
        `numerics.points is too low to hold the pump’s spectrum, and lines would be lost. Raise it to ${enough} or more, or leave it out.`,
        'numerics.points',
      )
    : new InputError(
        'The pump’s spectrum is wider than any grid can hold. Take out the lines that lie furthest from its centre.',
        'pump.lines',
      )
}

/** What a method finds in one crystal. Energies are in J. */
export interface CrystalOutput {
  /** Before the aperture */
  pumpIn: number
  /** Pump lost at the aperture or through the side */
  pumpClipped: number
  pumpOut: number
  /** `pumpOut` in each of the method's own bins, against Hz */
  pumpSpectrum: Curve
  /** THz absorbed on the way */
  absorbed: number
  /** All THz at the end */
  broadband: number
  /** Main-band THz energy against distance: at 0, after every second domain, and at the end */
  growth: Curve
  growthEnvelope?: GrowthEnvelope
  /** In m, from a method that can take them again */
  stepLengths: number[]
  terahertz: TerahertzField
  /** The pump's highest fluence as it enters in J/m², and the FWHM of its envelope there in s */
  entryFluence: number
  entryDuration: number
  /** The pump's highest fluence at the crystal's end, J/m² */
  exitFluence: number
  /** A bound on the method's own approximation by this crystal's end */
  methodError: number
  grid: Record<string, number>
  warnings: Warning[]
}

/** One method on one grid. `State` is its own form of the pump, and is never changed once made. */
export interface Marcher<State> {
  /** The same for any two marchers that give equal results for the same pump, physics and stages */
  key: string
  launch(): Promise<State>
  /**
   * @param report takes the share of this crystal that is done, and may reject to cancel
   * @param stepLengths those of an earlier pass, to take again
   */
  cross(
    pump: State,
    crystal: Crystal,
    report: (fraction: number) => Promise<void>,
    stepLengths?: number[],
  ): Promise<{ pump: State; output: CrystalOutput }>
  /** @param pause lets messages in, and may reject to cancel */
  relay(pump: State, crossover: Crossover, pause: () => Promise<void>): Promise<Relayed<State>>
  light?(pump: State): PumpLight
  view(pump: State): Promise<PumpView>
  /** The memory that a state holds, in bytes */
  size(pump: State): number
}
