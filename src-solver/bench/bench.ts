import { geometryOf, hasSlantedFace } from '../project/geometry'
import { laserKeys } from '../project/laser'
import type { Project } from '../project/schema'
import type { Geometry, Numerics, Physics } from '../project/solver-schema'
import type { StageSettings } from '../project/stage-schema'
import { givenCut } from './coupler/cut'
import type { CouplerSetup } from './coupler/setup'
import { describeCouplers } from './coupler/stages'
import { describeCrystal, type Crystal } from './crystal/crystal'
import { designFrequency, driveFrequency } from './design-frequency'
import { elementsBefore } from './elements/describe'
import type { Element } from './elements/element'
import type { PumpLight } from './pump-light'
import { describePump } from './pump/describe'
import { laserLight } from './pump/laser-light'
import type { Pump } from './pump/pump'
import { describeRelay, type Relay } from './relay'
import { describeTerahertzPath } from './terahertz-path/describe'
import type { TerahertzPath } from './terahertz-path/optic'

export interface Stage {
  crystal: Crystal
  coupler?: CouplerSetup
  relay: Relay
  settings: StageSettings
  /** In a scale model: its pump's wavelength ÷ the real one's, for which the coupler and the optics are described */
  wavelengthScale?: number
}

/** A project in SI units, with its materials looked up: what the methods work from. */
export interface Bench {
  /** The optics before the first crystal, and the light that enters them */
  laser: { optics: Element[]; light(): PumpLight }
  pump: Pump
  stages: Stage[]
  terahertzPath?: TerahertzPath
  /** Hz; the main band is ± 50 % about it */
  designFrequency: number
  /** Hz, at which the pump's intensity beats */
  driveFrequency: number
  /** Of the laser's pulses, Hz */
  repetitionRate?: number
  /** Of the key that sets the pump's strength, for messages */
  strengthPath: string
  /** As in `SolveRequest` */
  draft?: boolean
  /** To refine to, in place of the quality's */
  errorBound?: number
  /** For a round bench that stands in for another: that one's geometry */
  standsFor?: Geometry
  /** The same text for two benches only if their pumps and materials are the same */
  pumpKey(): string
  physics: Physics & { geometry: Geometry }
  numerics: Numerics
}

export function toBench(project: Project): Bench {
  const pump = describePump(project)
  const frequencies = { designFrequency: designFrequency(project, pump), driveFrequency: driveFrequency(project, pump) }
  const geometry = geometryOf(project)
  const crystals = project.stages.map((_, stage) => describeCrystal(project, stage))
  const relays = project.stages.map((_, stage) => describeRelay(project, stage, crystals, pump))
  const couplers = describeCouplers(project, crystals, relays, pump, frequencies.designFrequency)
  const stages = project.stages.map((settings, stage) => {
    const isSlanted = geometry === 'cartesian' && project.physics.slantedExit && hasSlantedFace(settings.coupler)
    const exitSlope = isSlanted ? 1 / Math.tan(givenCut(couplers[stage]!).alpha1) : 0
    return { crystal: { ...crystals[stage], exitSlope }, coupler: couplers[stage], relay: relays[stage], settings }
  })
  let pumpKey: string | undefined
  return {
    laser: { optics: elementsBefore(project, 0, pump.centreFrequency), light: () => laserLight(project) },
    pump,
    stages,
    terahertzPath: describeTerahertzPath(project, frequencies.designFrequency),
    ...frequencies,
    repetitionRate: project.pump.repetitionRateHz,
    strengthPath: `pump.${laserKeys(project.pump).strength}`,
    pumpKey: () => (pumpKey ??= JSON.stringify([project.pump, project.materials])),
    physics: { ...project.physics, geometry },
    numerics: project.numerics,
  }
}
