// Rough sizes of the nonlinear effects, known before solving. They choose the first grid, tell the cost, and bound
// what is left out.
import { SPEED_OF_LIGHT, TWO_PI, VACUUM_IMPEDANCE } from '../../base/constants'
import { clamp, largest } from '../../base/math/sums'
import { apertureRadius } from '../../bench/aperture'
import { areaScale } from '../../bench/beam-frame'
import type { Bench, Stage } from '../../bench/bench'
import type { Crystal } from '../../bench/crystal/crystal'
import { meanPeriod } from '../../bench/crystal/poling'
import { gddOf } from '../../bench/elements/optic'
import { framesOf, opticsAfter } from '../../bench/imaging'
import {
  groupVelocityDispersion,
  terahertzWavenumber,
  velocityMismatch,
  wavenumber,
} from '../../bench/materials/dispersion'
import { phaseMatchedPeriod } from '../../bench/materials/phase-matching'
import { diffractionStrength } from '../../bench/round-bench'
import { beamScales, type BeamScales } from '../transverse/beam-scales'

/** Peak phases on the pump in rad, from the THz and from the Kerr effect */
export interface Phases {
  /** As if the crystals were phase-matched */
  cascade: number
  /** The part of `cascade` that follows the intensity, and so acts as a lens like the Kerr phase */
  lens: number
  kerr: number
}

export interface StageForecast {
  /** How far the THz falls behind the pump, s */
  walkOff: number
  /** The crystal's own, s² */
  gdd: number
  /** The radius of the crystal's aperture, in the beam as launched, m */
  rim: number
  /** At the crystal's entrance, and at its end */
  before: Phases
  after: Phases
  /** The half width of the pump's spectrum at the end, Hz */
  halfBand: number
  /** Distance ÷ k in m², for the beam as launched: in the crystal, if the pump diffracts there, and in the relay after it */
  reach: number
  flightReach: number
  /** The phase's curvature in time, summed over the dispersion so far. Past 1, the pump is squeezed into spikes. */
  squeezing: number
  /** The least share of its crystal's dispersion that any relay before this stage has taken out */
  undone: number
}

export interface Forecast {
  beam: BeamScales
  stages: StageForecast[]
  /** How far dispersion may move the pump's light in time, s */
  stretch: number
  /** The wavenumber that the relays' wavefronts add across the beam at the edge of the spectrum, rad/m */
  chromatic: number
}

export const peakPhase = ({ cascade, kerr }: Phases): number => cascade + kerr

/** The length in m over which the THz builds up, before absorption or walk-off ends its growth */
function buildUpLength(
  { pump, physics, designFrequency }: Bench,
  { material, length }: Crystal,
  walkOff: number,
): number {
  const absorption = physics.terahertzAbsorption ? material.terahertzAbsorption(designFrequency) : 0
  const overlap = Math.max(pump.duration, 0.5 / designFrequency)
  return 1 / Math.hypot(2 / length, absorption / 2, walkOff / (length * overlap))
}

/** How far in rad the THz slips against its source over `length`, from the period and from its own diffraction */
function phaseSlip(
  { pump, driveFrequency }: Bench,
  { crystal, settings }: Stage,
  source: number,
  length: number,
): number {
  // Uneven poling is somewhere off by the slip that makes the strongest lens.
  if (settings.crystal.poling !== 'periodic') return 1
  const matched = phaseMatchedPeriod(crystal.material, pump.centreFrequency, driveFrequency)
  const mismatch = TWO_PI * Math.abs(1 / meanPeriod(settings.crystal) - 1 / matched)
  return length * (mismatch + source ** 2 / (2 * terahertzWavenumber(crystal.material, driveFrequency)))
}

/** What one crystal puts on the undepleted pump, whose area is `area` times the launched one's */
function addedPhases(bench: Bench, stage: Stage, beam: BeamScales, walkOff: number, area: number): Phases {
  const { pump, physics, designFrequency } = bench
  const { material, length } = stage.crystal
  const index = material.opticalIndex(pump.centreFrequency)
  const vacuumWavenumber = (TWO_PI * pump.centreFrequency) / SPEED_OF_LIGHT
  const chi = (2 / Math.PI) * material.chi2
  const fluence = pump.peakFluence / area
  const beatIntensity = fluence / Math.max(pump.duration, 0.5 / designFrequency)
  const growth =
    (VACUUM_IMPEDANCE * TWO_PI * designFrequency * chi * beatIntensity) /
    (2 * index * material.terahertzIndex(designFrequency) * SPEED_OF_LIGHT)
  const buildUp = buildUpLength(bench, stage.crystal, walkOff)
  const cascade = physics.cascading ? (vacuumWavenumber * chi * growth * buildUp * length) / index : 0
  const slip = phaseSlip(bench, stage, beam.source / Math.sqrt(area), buildUp)
  return {
    cascade,
    lens: (cascade * slip) / (1 + slip ** 2),
    kerr: physics.selfPhaseModulation
      ? (vacuumWavenumber * Math.abs(material.n2) * length * fluence) / pump.duration
      : 0,
  }
}

/** For a round beam */
export function forecast(bench: Bench): Forecast {
  const { pump, physics, designFrequency } = bench
  const centre = pump.centreFrequency
  const [beam, frames, strength] = [beamScales(pump), framesOf(bench), diffractionStrength(bench)]
  const ownHalfBand = (pump.band[1] - pump.band[0]) / 2
  const beating = (TWO_PI * designFrequency) ** 2
  let after: Phases = { cascade: 0, lens: 0, kerr: 0 }
  let [stretch, squeezed, chromatic, leastUndone] = [0, 0, 0, 1]

  const stages = bench.stages.map((stage, index): StageForecast => {
    const { material, length } = stage.crystal
    const { entry, exit, imaging } = frames[index]
    const area = areaScale(entry.scale)
    const walkOff = (Math.abs(velocityMismatch(material, centre)(designFrequency)) * length) / SPEED_OF_LIGHT
    const gdd = groupVelocityDispersion(material, centre) * length
    const [before, added] = [after, addedPhases(bench, stage, beam, walkOff, area)]
    after = { cascade: before.cascade + added.cascade, lens: before.lens + added.lens, kerr: before.kerr + added.kerr }
    const halfBand = Math.min(ownHalfBand * (1 + after.kerr / 2) + after.cascade * designFrequency, centre / 2)
    const squeezing = squeezed + (beating * Math.abs(gdd) * (before.cascade + after.cascade)) / 2
    const undone = index === 0 ? 0 : leastUndone

    const relay = index < bench.stages.length - 1 ? [stage.relay, ...opticsAfter(stage)] : []
    const relayGdd = relay.reduce((total, optic) => total + gddOf(optic, centre), 0)
    // Taking out the crystal's own dispersion does not squeeze the pump; adding to it, or going past it, does.
    const excess = Math.max(relayGdd * Math.sign(gdd || 1), Math.abs(relayGdd) - Math.abs(gdd), 0)
    squeezed = squeezing + beating * excess * after.cascade
    leastUndone = Math.min(leastUndone, clamp(-relayGdd / gdd || 0, 0, 1))
    stretch += TWO_PI * halfBand * (Math.abs(gdd) + excess)
    const lit = [centre - halfBand / 2, centre + halfBand / 2]
    const lensOf = (frequency: number): number =>
      frequency * imaging.curvature(frequency).x - centre * imaging.curvature(centre).x
    const nextArea = areaScale(exit.scale) * areaScale(imaging.magnification)
    chromatic = Math.max(
      chromatic,
      (TWO_PI * largest(lit.map(lensOf).map(Math.abs)) * nextArea * beam.radius) / SPEED_OF_LIGHT,
    )
    const flight = largest(lit.map(imaging.flight).map(Math.abs))
    const reach = physics.pumpDiffraction ? (strength * length) / (wavenumber(material, centre) * area) : 0
    const flightReach = (strength * flight * SPEED_OF_LIGHT) / (TWO_PI * centre * areaScale(exit.scale))
    return {
      walkOff,
      gdd,
      rim: apertureRadius(stage.crystal.aperture) / Math.sqrt(area),
      before,
      after,
      halfBand,
      reach,
      flightReach,
      squeezing,
      undone,
    }
  })
  return { beam, stages, stretch, chromatic }
}
