// Rough sizes of the nonlinear effects, known before solving. They choose the first grid and tell the cost;
// no result depends on them, except through a grid whose error is then measured.
import { SPEED_OF_LIGHT, TWO_PI, VACUUM_PERMITTIVITY } from '../constants'
import { groupIndex, groupVelocityDispersion, wavenumber } from '../materials/dispersion'
import { sum } from '../math/sums'
import type { Bench, Crystal } from '../system/bench'
import { beamScales, type BeamScales } from './beam-scales'

export interface StageForecast {
  /** How far the THz falls behind the pump, s */
  walkOff: number
  /** The peak nonlinear phase on the pump by this crystal's end, rad */
  phase: number
  /** The half width of the pump's spectrum there, Hz */
  halfBand: number
}

export interface Forecast {
  beam: BeamScales
  stages: StageForecast[]
  /** A bound on the relative change of any efficiency from pump diffraction */
  diffractionEffect: number
  /** How far the pump may spread beyond its radius, m */
  spread: number
  /** How far dispersion may move the pump's light in time, s */
  stretch: number
}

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

/** The phases in rad that one crystal puts on the undepleted pump, if it is phase-matched */
function peakPhases(bench: Bench, crystal: Crystal, walkOff: number): { cascade: number; kerr: number } {
  const { pump, physics, designFrequency } = bench
  const { material, length } = crystal
  const index = material.opticalIndex(pump.centreFrequency)
  const vacuumWavenumber = (TWO_PI * pump.centreFrequency) / SPEED_OF_LIGHT
  const chi = (2 / Math.PI) * material.chi2
  const beatIntensity = pump.peakFluence / Math.max(pump.duration, 0.5 / designFrequency)
  const growth =
    (TWO_PI * designFrequency * chi * beatIntensity) /
    (2 * VACUUM_PERMITTIVITY * index * material.terahertzIndex(designFrequency) * SPEED_OF_LIGHT ** 2)
  const field = growth * buildUpLength(bench, crystal, walkOff)
  return {
    cascade: physics.cascading ? (vacuumWavenumber * chi * field * length) / index : 0,
    kerr: physics.selfPhaseModulation
      ? (vacuumWavenumber * Math.abs(material.n2) * length * pump.peakFluence) / pump.duration
      : 0,
  }
}

export function forecast(bench: Bench): Forecast {
  const { pump, designFrequency } = bench
  const beam = beamScales(pump)
  const ownHalfBand = (pump.band[1] - pump.band[0]) / 2
  let [cascade, kerr, reach, bending, kerrBending, stretch, squeezing] = [0, 0, 0, 0, 0, 0, 0]
  const stages = bench.stages.map(({ crystal, settings }, index) => {
    const { material, length } = crystal
    const slip = material.terahertzIndex(designFrequency) - groupIndex(material, pump.centreFrequency)
    const walkOff = (Math.abs(slip) * length) / SPEED_OF_LIGHT
    const added = peakPhases(bench, crystal, walkOff)
    const distance = length / wavenumber(material, pump.centreFrequency)
    reach += distance
    bending += distance * (cascade + added.cascade / 2)
    kerrBending += distance * (kerr + added.kerr / 2)
    const dispersion = Math.abs(groupVelocityDispersion(material, pump.centreFrequency)) * length
    squeezing += (TWO_PI * designFrequency) ** 2 * dispersion * (cascade + added.cascade / 2)
    cascade += added.cascade
    kerr += added.kerr

    const halfBand = Math.min(ownHalfBand * (1 + kerr / 2) + cascade * designFrequency, pump.centreFrequency / 2)
    const relayed = index < bench.stages.length - 1 ? Math.abs(settings.relay.extraGddFs2) * 1e-30 : 0
    stretch += TWO_PI * halfBand * (dispersion + relayed)
    return { walkOff, phase: cascade + kerr, halfBand }
  })

  // Rays bend where the nonlinear phase has a slope, and that counts ten times more once dispersion has squeezed the
  // pump into spikes. The weights bound what solving with and without diffraction showed, for 1 to 4 stages.
  const spikiness = Math.min(11, 0.4 + 0.55 * squeezing ** 2)
  const nonlinear = beam.source ** 2 * (0.01 * bending + 2 * kerrBending) * spikiness
  const cutEdges = sum(
    bench.stages.map(({ crystal: { apertureRadius } }) =>
      apertureRadius < beam.radius
        ? (Math.sqrt(reach) * pump.fluence(apertureRadius)) / (apertureRadius * pump.peakFluence)
        : 0,
    ),
  )
  const linear =
    2 * reach * beam.focusing + (reach * beam.reshaping) ** 2 + (reach * beam.source * beam.sourceEdge) ** 2
  return {
    beam,
    stages,
    diffractionEffect: nonlinear + linear + cutEdges,
    spread: 3 * reach * beam.field + 2 * bending * beam.source,
    stretch,
  }
}
