import type { Project } from '../project/schema'
import type { Method, Quality } from '../project/solver-schema'

export interface Warning {
  code: string
  message: string
  /** The dotted path of the field to look at */
  path?: string
}

export interface StageSummary {
  /** THz within ± 50 % of the design frequency at the crystal's end ÷ pumpEnergyJ */
  efficiency: number
  broadbandEfficiency: number
  pumpRemaining: number
  meanFrequencyTHz: number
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
  /** The share of the pump at this crystal's end that enters the next; null for the last stage */
  relayTransmission: number | null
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
  /** Pump lost in relays whose transmission is typed in */
  relaysJ: number
  combinerJ: number
  /** Pump in, less all the others */
  residualJ: number
}

/** What `run --json` prints. Scripts rely on these keys. */
export interface Summary {
  pumpEnergyJ: number
  designFrequencyTHz: number
  stages: StageSummary[]
  combineEfficiency: number
  totalEfficiency: number
  terahertzEnergyJ: number
  budget: EnergyBudget
  method: Method
  /** Why this method ran */
  methodReason: string
  quality: Quality
  /** Measured grid error of any stage's efficiency, relative to the best stage's; null if not measured */
  errorEstimate: number | null
  seconds: number
  solverVersion: string
  warnings: Warning[]
}

/** `y` against `x`, in SI units, with `x` rising but not always evenly */
export interface Curve {
  x: Float64Array
  y: Float64Array
}

/** Spectral fluence in J/m²/Hz; `values[frequency * radii.length + radius]` */
export interface SpectralMap {
  frequencies: Float64Array
  radii: Float64Array
  values: Float32Array
}

/**
 * The THz at a crystal's end, inside the crystal, as a sum of waves exp(+2πi f t) that holds from `start` to
 * `start + duration`. Σ areas[r] × |field|² over all waves and radii is its energy in J.
 */
export interface TerahertzField {
  /** Hz, rising. Neighbours are 1 / duration apart, but for gaps where there is no light. */
  frequencies: Float64Array
  /** s, in the pump's frame: the pump's centre is at zero */
  start: number
  duration: number
  /** Quadrature nodes in m, rising, and the ring area in m² that each stands for */
  radii: Float64Array
  areas: Float64Array
  /** √(J/m²), at `[frequency * radii.length + radius]` */
  re: Float32Array
  im: Float32Array
}

/** The on-axis pump over a few beat periods about its peak; the squared magnitude is in W/m². */
export interface PumpTrace {
  /** s */
  start: number
  step: number
  /** Hz */
  carrier: number
  re: Float32Array
  im: Float32Array
}

/** The pump at one place on the bench */
export interface PumpView {
  /** J/Hz against Hz. The beat method gives each line's energy ÷ the spacing. */
  spectrum: Curve
  map: SpectralMap
  /** J/m² against m */
  profile: Curve
  /** On-axis intensity averaged over a beat period, W/m² against s */
  envelope: Curve
  trace: PumpTrace
}

export interface StageDetail {
  /** Main-band efficiency against the distance into this crystal in m, at whole poling periods and the end */
  growth: Curve
  terahertz: TerahertzField
  pumpIn: PumpView
  /** At the crystal's end */
  pumpOut: PumpView
  /** After the relay; the last stage has the one that its relay would give */
  pumpRelayed: PumpView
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
}

/** What a run is expected to take, on one core */
export interface Estimate {
  method: Method
  methodReason: string
  seconds: number
  bytes: number
  /** The most processes that the run can make good use of */
  usefulCores: number
}
