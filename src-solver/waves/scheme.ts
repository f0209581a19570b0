import type { Team } from '../base/task'
import type { Bench } from '../bench/bench'
import type { Method } from '../project/solver-schema'
import type { Cost, Marcher, Refinement, Room } from './marcher'

/**
 * What a grid does about the pump's own diffraction: nothing, as it is too small to matter; nothing, as round beams
 * will give its effect; it resolves it; or it only finds the rays' directions.
 */
export type Treatment = 'left-out' | 'corrected' | 'resolved' | 'rays'

/** One way to solve one bench, on a grid of any fineness */
export interface Scheme {
  method: Method
  marcher(bench: Bench, refinement: Refinement, room: Room, team: Team): Marcher<unknown>
  cost(bench: Bench, refinement: Refinement, room: Room): Cost
  /** How many times longer than planned a run may take by refining its grids */
  overrun: number
  /** A bound on the relative error from effects that are left out as too small to matter */
  leftOut: number
  treatment: Treatment
  /** Whether a relay's flight is long enough for that */
  makesHotSpots?: boolean
  /** Whether a model with so many times the pump's wavelength diffracts alike */
  bearsScale?(scale: number): boolean
}
