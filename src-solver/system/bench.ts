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
  physics: Physics
  numerics: Numerics
}
