import type { Bench } from '../../bench/bench'
import type { Crystal } from '../../bench/crystal/crystal'
import { PLANNED_ROOM, type Cost, type Refinement } from '../marcher'
import { apertureRows, longestStep, planGrid, terahertzRows, type DirectGrid } from './grid'
import { expectedPhaseRate } from './scales'

/** Seconds in one step: for each pump value and each halving in its transforms, and for each THz value */
const PUMP_SECONDS = 5e-8
const TERAHERTZ_SECONDS = 5e-7
/** The pump's phase turns this much faster at its peak than `expectedPhaseRate`, which is a mean. */
const PEAK_PER_MEAN_RATE = 3
/** The band grows along the crystal, so its mean size is this share of its last. */
const MEAN_BAND = 0.6

/** A rough cost of one pass through the bench on one core */
export function directCost(bench: Bench, refinement: Refinement, room = PLANNED_ROOM): Cost {
  const grid = planGrid(bench, refinement, room)
  const plane = bench.physics.geometry === 'plane'
  const meanSize = meanBandSize(grid)
  let [seconds, bytes] = [0, 0]
  for (const { crystal } of bench.stages) {
    const pumpRows = plane ? 1 : Math.min(grid.pumpRows, apertureRows(grid, crystal))
    const terahertzValues = (plane ? 1 : terahertzRows(bench, grid, crystal)) * grid.terahertzBins
    const stepSeconds = PUMP_SECONDS * pumpRows * meanSize * Math.log2(meanSize) + TERAHERTZ_SECONDS * terahertzValues
    seconds += expectedSteps(bench, crystal, refinement) * stepSeconds
    // Complex doubles: the pump that entered, the pump and its register, and work space; likewise for the THz.
    bytes = Math.max(bytes, 16 * ((4 * pumpRows + 20) * grid.expectedSize + 6 * terahertzValues))
  }
  return { seconds, bytes, serialSeconds: seconds, secondsPerRound: 0, mostCores: 1 }
}

export function meanBandSize({ size, expectedSize }: DirectGrid): number {
  return Math.max(size, MEAN_BAND * expectedSize)
}

export function expectedSteps(bench: Bench, crystal: Crystal, { step }: Refinement): number {
  const nonlinear = PEAK_PER_MEAN_RATE * expectedPhaseRate(bench, crystal)
  const longest = longestStep(bench, crystal, step, { nonlinear, slip: 0 })
  return crystal.domains.reduce((steps, { length }) => steps + Math.ceil(length / longest), 0)
}
