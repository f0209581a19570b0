import type { Curve } from '../base/math/curves'
import type { Warning } from '../base/warning'
import type { Cut } from '../bench/coupler/cut'
import type { ElementReading } from '../bench/elements/readings'
import type { PumpLight } from '../bench/pump-light'
import type { TerahertzField } from '../bench/terahertz-field'
import type { FocusSummary } from '../bench/terahertz-path/focus'
import type { Project } from '../project/schema'
import type { Method, Quality } from '../project/solver-schema'
import type { GrowthEnvelope } from '../waves/growth'
import type { PumpView } from '../waves/pump-view'

export interface StageSummary {
  /** THz within ± 50 % of the design frequency at the crystal's end ÷ pumpEnergyJ */
  efficiency: number
  broadbandEfficiency: number
  pumpRemaining: number
  meanFrequencyTHz: number
  /** FWHM of the main band's energy spectrum at the crystal's end */
  bandwidthGHz: number
  /** L0 and Leff; null where the crystal is too short to tell */
  steepestMm: number | null
  effectiveLengthMm: number | null
  couplerTransmission: number
  /** The THz that leaves this stage's coupler */
  terahertzEnergyJ: number
  /** The delay that the combiner gives this stage; the first has none */
  delayPs: number
  /** Of the pump as it enters this stage */
  peakFluenceJPerCm2: number
  damageFluenceJPerCm2: number
  /** The pump's highest fluence at the crystal's end */
  exitFluenceJPerCm2: number
  /** The share of the pump at this crystal's end that enters the next; null for the last stage */
  relayTransmission: number | null
  /** What the elements, the compensation and the extra dispersion add together; null for the last stage */
  relayGddFs2: number | null
  /** What would cancel the crystal and its prism */
  neededGddFs2: number
  /** What the coupler and each element of the relay meet, estimated from rays; empty for an ideal relay */
  elements: ElementReading[]
  /** The THz that the crystal absorbs; null without a repetition rate */
  heatLoadW: number | null
  /** The pump that the aperture stops and the THz that does not get out, which heat the cryostat wherever they land in it */
  strayPowerW: number | null
}

/** Where the pump's energy goes. Each term is found on its own, so `residualJ` is a check. */
export interface EnergyBudget {
  pumpInJ: number
  /** At the last crystal's end */
  pumpOutJ: number
  terahertzOutJ: number
  /** THz absorbed in the crystals */
  absorbedJ: number
  /** THz outside the main band, at the crystals' ends */
  outOfBandJ: number
  /** THz lost in the couplers, and pump lost at faces and apertures */
  facesJ: number
  /** Pump lost at the relays' elements, and in relays whose transmission is typed in */
  relaysJ: number
  combinerJ: number
  /** Pump in, less all the others */
  residualJ: number
}

/** Each is relative to the best stage's efficiency. */
export interface ErrorParts {
  /** Measured, by solving on two grids */
  grid: number
  /** A bound on effects that were left out, which is not measured on this design */
  leftOut: number
  /** A bound on the method's own approximation, on top of `errorEstimate` */
  method: number
}

/** What `run --json` prints. Scripts rely on these keys. */
export interface Summary {
  /** Before `pump.elements`, and behind the first crystal's entrance face */
  laserEnergyJ: number
  pumpEnergyJ: number
  /** What each optic before the first crystal meets */
  pumpElements: ElementReading[]
  designFrequencyTHz: number
  stages: StageSummary[]
  combineEfficiency: number
  totalEfficiency: number
  terahertzEnergyJ: number
  /** Null without a repetition rate */
  averageTerahertzPowerW: number | null
  budget: EnergyBudget
  /** Each element's part of `budget.relaysJ` */
  elementLosses: { path: string; label: string; lostJ: number }[]
  /** The THz at the target, where the project has a THz path */
  focus?: FocusSummary
  method: Method
  /** Why this method ran */
  methodReason: string
  quality: Quality
  /** Of any stage's efficiency, relative to the best stage's: `errorParts.grid` + `errorParts.leftOut` */
  errorEstimate: number
  errorParts: ErrorParts
  seconds: number
  solverVersion: string
  warnings: Warning[]
}

export interface StageDetail {
  /** Main-band efficiency against the distance into this crystal in m, at whole poling periods and the end */
  growth: Curve
  /** Far from phase matching the efficiency swings within a period, between these two. */
  growthEnvelope?: GrowthEnvelope
  terahertz: TerahertzField
  pumpIn: PumpView
  /** At the crystal's end */
  pumpOut: PumpView
  /** After the relay; the last stage has the one that its relay would give */
  pumpRelayed: PumpView
  /** At the crystal's end; only up to the last relay that has elements */
  light?: PumpLight
  /** The coupler's, as the solve chose it */
  cut?: Cut
  /** The grid that this stage ran on, such as { steps: 24, rows: 32 } */
  grid: Record<string, number>
}

export interface RunResult {
  /** The input, whole */
  project: Project
  summary: Summary
  /** One for each stage; empty unless the request asked for detail */
  details: StageDetail[]
}

/** The quality and the method are in `project.numerics`. */
export interface SolveRequest {
  project: Project
  detail: boolean
  /** For a preview that a finer run will follow: it is quick first, and may miss its quality, with the warning. */
  draft?: boolean
  /** In place of the quality's, for comparing two solvers at the same error */
  errorBound?: number
}

/** What a run is expected to take, on one core */
export interface Estimate {
  method: Method
  methodReason: string
  /** If its first grid suffices. Whether that does is known only once it has been solved. */
  seconds: number
  /** If it must refine its grid. Few runs take longer. */
  mostSeconds: number
  /** The share of that time which more cores do not shorten */
  serialShare: number
  bytes: number
  /** The most processes that the run can make good use of */
  usefulCores: number
}
