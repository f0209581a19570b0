import type { Curve } from '../base/math/curves'
import { sum } from '../base/math/sums'
import type { Bench } from '../bench/bench'
import { givenCut } from '../bench/coupler/cut'
import type { Outcoupled } from '../bench/coupler/outcouple'
import { pumpTransmission } from '../bench/coupler/transmission'
import type { Optic } from '../bench/elements/optic'
import { opticsAfter, stopsOf } from '../bench/imaging'
import { LOWEST_SHARE } from '../bench/materials/dispersion'
import type { PumpLight } from '../bench/pump-light'
import type { Crossover } from '../waves/marcher'

/** Shares of the pump at a crystal's end */
export interface RelayLosses {
  /** At the coupler's faces, or as typed in */
  flat: number
  optics: (Pick<Optic, 'path' | 'label'> & { lost: number })[]
  /** Of those, what apertures stop away from an image plane, which only rays have found */
  byRays: number
}

export const passedShare = ({ flat, optics }: RelayLosses): number => 1 - flat - sum(optics.map(({ lost }) => lost))

/** All that the pump meets from a crystal's end on. The last stage's is only for show, and has no optics. */
export function crossoverAfter(
  bench: Bench,
  index: number,
  { outcoupled, light }: { outcoupled(): Outcoupled; light?: PumpLight },
): Crossover & { flat: number } {
  const stage = bench.stages[index]
  const { coupler, relay } = stage
  // A stand-in's THz is not the real one, so it has no say in the cut.
  const isGiven =
    bench.standsFor !== undefined || coupler?.settings.cut === 'typed' || coupler?.settings.cut === 'brewster'
  const flat =
    relay.transmission ??
    (!coupler ? 1 : isGiven ? pumpTransmission(coupler, givenCut(coupler)) : outcoupled().pumpTransmission)
  const optics =
    index === bench.stages.length - 1
      ? []
      : opticsAfter(stage, isGiven || relay.isIdeal ? undefined : outcoupled().pumpExit)
  const held = (frequency: number): number => Math.max(frequency, LOWEST_SHARE * bench.pump.centreFrequency)
  return {
    flat,
    optics,
    stops: stopsOf(bench, optics, light),
    transmission: (frequency) => optics.reduce((left, optic) => left * optic.transmission(held(frequency)), flat),
    phase: (frequency) => optics.reduce((total, optic) => total + optic.phase(held(frequency)), relay.phase(frequency)),
  }
}

/** @param stopped the share that each stop takes of what reaches it */
export function relayLosses(
  { flat, optics, stops }: Crossover & { flat: number },
  spectrum: Curve,
  stopped: number[],
): RelayLosses {
  const total = sum(spectrum.y) || 1
  let left = spectrum.y.map((energy) => (flat * energy) / total)
  let byRays = 0
  const losses = optics.map((optic) => {
    const stop = stops.findIndex((stop) => stop.optic === optic)
    const [before, clipped] = [sum(left), stopped[stop] ?? 0]
    if (stop >= 0 && !stops[stop].isAtImage) byRays += before * clipped
    left = left.map((energy, bin) =>
      spectrum.x[bin] > 0 ? energy * (1 - clipped) * optic.transmission(spectrum.x[bin]) : energy,
    )
    return { path: optic.path, label: optic.label, lost: before - sum(left) }
  })
  return { flat: 1 - flat, optics: losses, byRays }
}
