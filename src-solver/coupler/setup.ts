import type { Material } from '../materials/material'
import { resolveMaterial } from '../materials/resolve'
import type { CouplerSettings } from '../project/coupler-schema'
import type { Project } from '../project/schema'
import { describePump } from '../pump/describe'
import { designFrequency } from '../system/bench'
import { InputError } from '../errors'
import { stripsOf, type Strip } from './strips'

export type BeamName = 'terahertz' | 'pump'
export const BEAM_LABEL: Record<BeamName, string> = { terahertz: 'THz', pump: 'pump' }

/** The coupler is sized for the diameter that holds this share of the pump. */
const SIZING_SHARE = 0.999

/** What one beam sees. Without a prism, `prism` is the air's 1. */
export interface Indices {
  crystal: number
  prism: number
}

/** All that a stage's coupler depends on but the THz field, in SI units */
export interface CouplerSetup {
  settings: CouplerSettings
  /** Of the settings in the project, such as `stages.0.coupler` */
  path: string
  /** Such as "Stage 1", to begin a message with */
  label: string
  crystal: Material
  prism?: Material
  frequency: Record<BeamName, number>
  indices: Record<BeamName, Indices>
  crystalLength: number
  /** Infinity where the crystal has none */
  aperture: number
  /** Holds `SIZING_SHARE` of the pump, or is the aperture where that is less */
  beamDiameter: number
  pumpStrips: Strip[]
  pumpRadiusHolding(share: number): number
}

const PROFILE_RINGS = 100

export function couplerSetup(project: Project, stageIndex: number): CouplerSetup {
  const { crystal: crystalSettings, coupler: settings } = project.stages[stageIndex]
  const path = `stages.${stageIndex}.coupler`
  const label = `Stage ${stageIndex + 1}`
  if (!settings) throw new InputError(`${label} has no coupler: set ${path}.kind to prism, bare or coated.`, path)

  const materialOf = (name: string): Material => resolveMaterial(project, name, crystalSettings.temperatureK)
  const crystal = materialOf(crystalSettings.material)
  const prism = settings.kind === 'prism' ? materialOf(settings.material) : undefined
  const pump = describePump(project.pump)
  const frequency = { terahertz: designFrequency(project), pump: pump.centreFrequency }
  const aperture = (crystalSettings.apertureMm ?? Infinity) * 1e-3
  const beamDiameter = Math.min(2 * pump.radiusHolding(SIZING_SHARE), aperture)
  const radii = Float64Array.from(
    { length: PROFILE_RINGS },
    (_, ring) => ((ring + 0.5) * beamDiameter) / 2 / PROFILE_RINGS,
  )

  return {
    settings,
    path,
    label,
    crystal,
    prism,
    frequency,
    indices: {
      terahertz: terahertzIndices({ crystal, prism }, frequency.terahertz),
      pump: { crystal: crystal.opticalIndex(frequency.pump), prism: prism?.opticalIndex(frequency.pump) ?? 1 },
    },
    crystalLength: crystalSettings.lengthMm * 1e-3,
    pumpRadiusHolding: (share) => pump.radiusHolding(share),
    aperture,
    beamDiameter,
    pumpStrips: stripsOf(
      radii,
      radii.map((radius) => radius * pump.fluence(radius)),
    ),
  }
}

export function terahertzIndices(
  { crystal, prism }: Pick<CouplerSetup, 'crystal' | 'prism'>,
  frequency: number,
): Indices {
  return { crystal: crystal.terahertzIndex(frequency), prism: prism?.terahertzIndex(frequency) ?? 1 }
}
