import type { Bench } from '../../bench/bench'
import { diffractionStrength, roundBench } from '../../bench/round-bench'
import type { Kernels } from '../kernels/kernels'
import { simdKernels } from '../kernels/simd'
import { LEVEL_RATIO, type Refinement, type Room } from '../marcher'
import type { Scheme, Treatment } from '../scheme'
import { cartesianGrids } from '../transverse/cartesian-grid'
import { planeGrid } from '../transverse/plane-grid'
import { radialGrid } from '../transverse/radial-grid'
import { resolvingRings, smoothRings, twinRings } from '../transverse/ring-plans'
import type { TransverseGrid } from '../transverse/transverse-grid'
import { overrunOf, passCost } from './cost'
import {
  bearsScale,
  diffractionBound,
  flightFineness,
  isBearable,
  windingOf,
  type DiffractionBound,
} from './diffraction-bound'
import { forecast, peakPhase, type Forecast } from './forecast'
import { planGrid, type Grid, type TimeBase } from './grid'
import { SplitStepMarcher } from './marcher'

/** Twin rings are this far apart, in rad of the pump's phase where that is steepest on average. */
const TWIN_PHASE = 0.1

/** A beam that its own wavefront or edges may reshape by more than this makes a THz field of another shape. */
const MOST_CORRECTED = 0.03

function chooseTreatment(
  bench: Bench,
  round: Bench,
  ahead: Forecast,
  { bending, reshaping }: DiffractionBound,
): Treatment {
  const { physics, numerics, stages } = bench
  if (physics.geometry === 'plane' || isBearable(round, ahead, bending + reshaping)) return 'left-out'
  if (physics.geometry === 'cartesian') return 'corrected'
  // One stage needs so few time slices and steps that a correction would save nothing.
  return stages.length > 1 && reshaping < MOST_CORRECTED && numerics.rows === undefined ? 'corrected' : 'resolved'
}

type TransversePlanner = (bench: Bench, fineness: number, room: number) => TransverseGrid

function transversePlanner(whole: Bench, ahead: Forecast, treatment: Treatment): TransversePlanner {
  const { beam, stages } = ahead
  if (whole.physics.geometry === 'cartesian') return cartesianGrids(whole)
  if (whole.physics.geometry === 'plane')
    return (bench, fineness) => planeGrid(bench, smoothRings(bench, beam, fineness, false))
  if (treatment === 'resolved') {
    const rings = resolvingRings(beam, windingOf(whole, ahead))
    return (bench, fineness, room) => radialGrid(bench, rings(bench, fineness * flightFineness(ahead), room))
  }
  if (treatment !== 'rays') return (bench, fineness) => radialGrid(bench, smoothRings(bench, beam, fineness))
  const steepest = beam.field + peakPhase(stages.at(-1)!.after) * beam.source
  const gap = 2 ** Math.floor(Math.log2(TWIN_PHASE / steepest))
  // The optics read the pump's edge from these rings, so they are finer than the yield needs.
  return (bench, fineness) => radialGrid(bench, twinRings(smoothRings(bench, beam, LEVEL_RATIO ** 2 * fineness), gap))
}

export interface SchemeOptions {
  /** In place of the one that the bound on pump diffraction calls for */
  treatment?: Treatment
  makeKernels?: () => Kernels
}

export function splitStepScheme(whole: Bench, base: TimeBase, options: SchemeOptions = {}): Scheme {
  const round = whole.physics.geometry === 'cartesian' ? roundBench(whole) : whole
  const ahead = forecast(round)
  const bound = diffractionBound(round, ahead)
  const { treatment = chooseTreatment(whole, round, ahead, bound), makeKernels = simdKernels } = options
  const planTransverse = transversePlanner(whole, ahead, treatment)
  const gridOf = (bench: Bench, refinement: Refinement, room: Room): Grid =>
    planGrid(
      bench,
      ahead,
      base,
      planTransverse(bench, LEVEL_RATIO ** (refinement.across ?? refinement.mesh), room.radius),
      refinement,
      room,
    )
  return {
    method: base,
    treatment,
    makesHotSpots: flightFineness(ahead) > 1,
    bearsScale: (scale) => bearsScale(round, ahead, scale),
    overrun: overrunOf(whole, ahead, treatment === 'left-out' ? undefined : bound),
    leftOut: treatment === 'left-out' && whole.physics.geometry !== 'plane' ? bound.bending + bound.reshaping : 0,
    marcher: (bench, refinement, room, team) =>
      new SplitStepMarcher({
        bench,
        grid: gridOf(bench, refinement, room),
        team,
        strength: diffractionStrength(bench),
        makeKernels,
      }),
    cost: (bench, refinement, room) => passCost(bench, ahead, gridOf(bench, refinement, room)),
  }
}
