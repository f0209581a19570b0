// How much the pump's own diffraction may change the yields, and so whether it has to be solved.
// The weights are fitted; `npm run calibrate` checks the bound against designs that are solved both ways.
import { clamp, sum } from '../../base/math/sums'
import type { Bench } from '../../bench/bench'
import { ERROR_BOUND, type Quality } from '../../project/solver-schema'
import { roundUp } from '../transverse/resolution'
import type { Winding } from '../transverse/ring-plans'
import { peakPhase, type Forecast, type Phases, type StageForecast } from './forecast'

/** The cascade's phase swings about zero within each beat, so it bends the pump far less than a steady phase would. */
const CASCADE_WEIGHT = { inCrystal: 0.01, inFlight: 0.25 }
/** The beats' peaks have twice the mean intensity. */
const KERR_WEIGHT = 2
/** Bending counts for more once dispersion has squeezed the pump into spikes, up to a limit. */
const SPIKES = { smooth: 0.4, perSqueezing: 0.55, most: 11 }
/** Pump diffraction is left out, and counted as error, where the bound on its effect is below this. */
export const NEGLIGIBLE: Record<Quality, number> = { preview: 0.014, standard: 0.002, fine: 0.0004 }
/** It would cost a live edit seconds, so a draft leaves out an effect up to this size. */
export const NEGLIGIBLE_IN_DRAFT = 0.12

/** Relative changes of any stage's efficiency */
export interface DiffractionBound {
  /** From the nonlinear phase, in the crystals and in the relays' flights */
  bending: number
  /** From the beam's own wavefront and edges */
  reshaping: number
}

function spikiness({ squeezing, undone }: StageForecast): number {
  return Math.min(SPIKES.most, SPIKES.smooth + SPIKES.perSqueezing * squeezing ** 2) * (1 - undone / 2)
}

/** Σ phase × distance ÷ k in m², up to the end of each crystal */
function bendingOf({ stages }: Forecast, kind: keyof Phases): number[] {
  let total = 0
  return stages.map(({ reach, before, after }) => (total += (reach * (before[kind] + after[kind])) / 2))
}

function flightBound({ beam, stages }: Forecast): number {
  const phases = stages.map(
    ({ flightReach, after }) =>
      flightReach * (CASCADE_WEIGHT.inFlight * after.cascade + KERR_WEIGHT * after.kerr + after.lens),
  )
  return beam.source ** 2 * sum(phases)
}

/** From this bound on, a flight draws the pump's edge into rings, which need up to this much finer a grid. */
const RINGING = { from: 0.02, most: 3.4 }

/** How much finer than the pump's phase alone the rings must be. On coarser ones, two levels can agree and both be wrong. */
export function flightFineness(forecast: Forecast): number {
  return roundUp(clamp(Math.sqrt(flightBound(forecast) / RINGING.from), 1, RINGING.most))
}

/** In a scale model whose wavelength is `scale` times longer, edges and ripples diffract as over so much more distance. */
function reshapingBound({ pump }: Bench, { beam, stages }: Forecast, scale = 1): number {
  const own = sum(stages.map(({ reach, flightReach }) => reach + flightReach))
  const reach = scale * own
  const rims = stages.map(({ rim }) => rim).filter((rim) => rim < beam.radius)
  const fringes = sum(rims.map((rim) => (Math.sqrt(reach) * pump.fluence(rim)) / (rim * pump.peakFluence)))
  const blurring = (reach * beam.source * beam.sourceEdge) ** 2
  return 2 * own * beam.focusing + (own * beam.reshaping) ** 2 + blurring + fringes
}

export function diffractionBound(bench: Bench, forecast: Forecast): DiffractionBound {
  const { beam, stages } = forecast
  // Rays bend where the nonlinear phase has a slope.
  const [cascade, lens, kerr] = (['cascade', 'lens', 'kerr'] as const).map((kind) => bendingOf(forecast, kind))
  const inCrystals = stages.map(
    (stage, index) =>
      (CASCADE_WEIGHT.inCrystal * cascade[index] + KERR_WEIGHT * kerr[index]) * spikiness(stage) + lens[index],
  )
  return {
    bending: beam.source ** 2 * Math.max(...inCrystals) + flightBound(forecast),
    reshaping: reshapingBound(bench, forecast),
  }
}

/** A scale model needs this much phase in rad to move as rays do, and may add this much to the bound on reshaping. */
const MODEL = { leastPhase: 50, mostReshaping: 0.005 }

/** Whether a model with `scale` times the wavelength diffracts like the real pump */
export function bearsScale(bench: Bench, forecast: Forecast, scale: number): boolean {
  const added = reshapingBound(bench, forecast, scale) - reshapingBound(bench, forecast)
  return peakPhase(forecast.stages.at(-1)!.after) >= scale * MODEL.leastPhase && added <= MODEL.mostReshaping
}

/** A chain that bears this scale is corrected in a fraction of its own time, so it leaves out only this share as much. */
const CHEAP = { scale: 3, share: 0.5 }

/** Whether pump diffraction is left out, and its bound counted as error */
export function isBearable(bench: Bench, forecast: Forecast, effect: number): boolean {
  const { quality } = bench.numerics
  const isCheap = bench.stages.length > 1 && bearsScale(bench, forecast, CHEAP.scale)
  // Where the bound is within a preview's error, a draft that spent it would only need a finer grid.
  const isHasty = bench.draft && quality === 'preview' && !(isCheap && effect < ERROR_BOUND.preview)
  return effect <= (isHasty ? NEGLIGIBLE_IN_DRAFT : NEGLIGIBLE[quality] * (isCheap ? CHEAP.share : 1))
}

/** The field's own rays spread by this many times their rms angle, and those that the cascade bends by this many. */
const SPREAD = { field: 3, cascade: 2 }

/** An aperture where the fluence is below this share of the peak makes no fringes that count. */
const FAINT_EDGE = 1e-3

export function windingOf({ pump }: Bench, forecast: Forecast): Winding {
  const { beam, stages, chromatic } = forecast
  const flown = stages.filter(({ flightReach }) => flightReach > 0)
  const last = stages.findLast(({ reach, flightReach }) => reach + flightReach > 0) ?? stages[0]
  const reach = sum(stages.map(({ reach, flightReach }) => reach + flightReach))
  const bending =
    bendingOf(forecast, 'cascade').at(-1)! + sum(stages.map(({ flightReach, after }) => flightReach * after.cascade))
  return {
    phase: Math.max(peakPhase(last.after) / flightFineness(forecast), ...flown.map(({ after }) => peakPhase(after))),
    chromatic,
    edges: stages
      .filter(({ rim }) => pump.fluence(rim) > FAINT_EDGE * pump.peakFluence)
      .map(({ rim, reach: own }) => ({ radius: rim, fringe: roundUp(Math.sqrt(own || reach)) })),
    spread: SPREAD.field * reach * beam.field + SPREAD.cascade * bending * beam.source,
  }
}
