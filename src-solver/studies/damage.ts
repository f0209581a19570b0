import type { Project } from '../project/schema'
import { damageFluence } from '../pump/damage'
import { describePump } from '../pump/describe'
import type { Summary } from '../system/result'

/** Leaves a design that is set at the limit under it, whatever the rounding */
const ROUNDING = 1e-6

/** The highest share of its damage fluence that any stage takes */
export function damageShare({ stages }: Summary): number {
  return Math.max(...stages.map((stage) => stage.peakFluenceJPerCm2 / stage.damageFluenceJPerCm2))
}

export function exceedsDamageLimit(share: number): boolean {
  return share > 1 + ROUNDING
}

/** The share of the damage fluence that the pump takes as it enters the first crystal */
export function entryDamageShare(project: Project): number {
  const pump = describePump(project.pump)
  return project.pump.damageFraction ?? pump.peakFluence / damageFluence(pump.duration)
}
