import { TWO_PI } from '../constants'
import { polingDomains } from '../crystal/poling'
import { phaseMatchedFrequency } from '../materials/phase-matching'
import { resolveMaterial } from '../materials/resolve'
import type { Project } from '../project/schema'
import { describePump } from '../pump/describe'
import type { Material } from '../materials/material'
import type { Numerics, Physics } from '../project/solver-schema'
import type { CrystalSettings, StageSettings } from '../project/stage-schema'
import type { Pump } from '../pump/pump'

/** A stretch of crystal with one sign of χ⁽²⁾ */
export interface Domain {
  /** m */
  length: number
  sign: 1 | -1
}

export interface Crystal {
  material: Material
  /** m */
  length: number
  /** From the entrance on; their lengths add up to the crystal's */
  domains: Domain[]
  /** m; Infinity where none is given */
  apertureRadius: number
  boundary: CrystalSettings['boundary']
}

export interface Stage {
  crystal: Crystal
  settings: StageSettings
}

/** A project in SI units, with its materials looked up: what the methods work from. */
export interface Bench {
  pump: Pump
  stages: Stage[]
  /** Hz; the main band is ± 50 % about it */
  designFrequency: number
  /** As in `SolveRequest` */
  draft?: boolean
  physics: Physics
  numerics: Numerics
}

/** The edges of the main band, as shares of the design frequency */
export const MAIN_BAND = [0.5, 1.5] as const

/** The poling period in m; its mean where it varies */
export function meanPeriod({ poling, periodUm, endPeriodUm, wafersMm }: CrystalSettings): number {
  if (poling === 'wafers' && wafersMm) return (2e-3 * wafersMm.reduce((sum, mm) => sum + mm)) / wafersMm.length
  return 1e-6 * (poling === 'chirped' && endPeriodUm ? (periodUm + endPeriodUm) / 2 : periodUm)
}

/** The line spacing in Hz, or for a pump without one, the frequency that the first crystal phase-matches */
export function designFrequency(project: Project, pump?: Pump): number {
  const { kind, spacingTHz } = project.pump
  if (spacingTHz && (kind === 'lines' || kind === 'pulse-train')) return spacingTHz * 1e12
  const { crystal } = project.stages[0]
  const material = resolveMaterial(project, crystal.material, crystal.temperatureK)
  return phaseMatchedFrequency(material, (pump ?? describePump(project.pump)).centreFrequency, meanPeriod(crystal))
}

/** The frequency in Hz at which the pump's intensity beats; the design frequency where it does not beat */
export function driveFrequency(project: Project, pump?: Pump): number {
  const { kind, delayPs, gddFs2 } = project.pump
  if (kind === 'chirp-and-delay' && delayPs && gddFs2) return (1e18 * delayPs) / (TWO_PI * Math.abs(gddFs2))
  return designFrequency(project, pump)
}

export function toBench(project: Project): Bench {
  const pump = describePump(project.pump)
  const stages = project.stages.map((settings, index) => {
    const { material, temperatureK, lengthMm, apertureMm = Infinity, boundary } = settings.crystal
    const crystal: Crystal = {
      material: resolveMaterial(project, material, temperatureK),
      length: lengthMm * 1e-3,
      domains: polingDomains(settings.crystal, `stages.${index}.crystal`),
      apertureRadius: (apertureMm * 1e-3) / 2,
      boundary,
    }
    return { crystal, settings }
  })
  const { physics, numerics } = project
  return { pump, stages, designFrequency: designFrequency(project, pump), physics, numerics }
}
