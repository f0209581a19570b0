/**
 * The hot loops of the split-step scheme. There are two sets: WebAssembly SIMD, and its scalar twin.
 *
 * A pump kernel holds one time slice: a column for each row, which is a point across the beam. A column is a periodic
 * time series whose squared magnitude is the intensity. Harmonics of a real series x(t) = Σ 2 Re(x_k exp(ikΩt)) are
 * kept for k = 1 … harmonics, at `[k − 1][re, im][row]`, with the rows padded to a whole number of lanes.
 *
 * A step makes no large arrays, since collecting them keeps a second core busy. So results go into the caller's arrays,
 * or into the kernel's own, which hold until the same call is made again.
 */
export interface Kernels {
  createPump(shape: PumpShape): PumpKernel
  /** left (an even number of rows × inner) times each matrix (inner × columns, padded to lanes) in `right`. */
  multiply(product: Float32Array, left: Float32Array, right: Float32Array, inner: number, columns: number): void
  advanceTerahertz(step: TerahertzStep): TerahertzAdvance
  /** Hands the set's memory back. */
  release(): void
}

export const LANES = 4

export function padToLanes(count: number): number {
  return Math.ceil(count / LANES) * LANES
}

export interface PumpShape {
  rows: number
  /** A fast size, at least 32 and at least 4 × (harmonics + 1) */
  points: number
  harmonics: number
  /** m², for each row */
  areas: Float64Array
  /** The phase lag per metre from dispersion, for each frequency from the lowest up */
  dispersion: Float64Array
  diffraction?: Diffraction
}

/** Three-point radial Laplacian in units of 1 / spacing², for each row */
export interface Laplacian {
  lower: Float64Array
  diagonal: Float64Array
  upper: Float64Array
}

export interface Diffraction extends Laplacian {
  /** 1 / (2 k spacing²) in 1/m, for each frequency from the lowest up */
  rate: Float64Array
}

/** Numerov's term, which makes the three-point Laplacian fourth order */
export const NUMEROV = 1 / 12

/** The strength of one nonlinear step. Phases are those at the pump's centre frequency. */
export interface Nonlinearity {
  /** Kerr phase ÷ intensity */
  kerr: number
  /** A factor on `kerr` for each row, where some leave the crystal within the step */
  kerrShares?: Float64Array
  /** The phase at the grid's carrier ÷ the phase at the centre */
  cascadeGain: number
  kerrGain: number
  /** Self-steepening: the delay in samples for each radian */
  cascadeDelay: number
  kerrDelay: number
  /** False takes each column's mean Kerr phase out. */
  kerrLens: boolean
}

export interface Drifted {
  /** Harmonics of the intensity half-way through the coming nonlinear step */
  source: Float32Array
  /** The steepest slope of the expected phase, in radians per sample */
  chirp: number
  /** Σ area × intensity, and Σ area × intensity², over all samples */
  intensity: number
  intensitySquared: number
}

/** The numbers in a response, for each frequency */
export const RESPONSE = 4

/** How the rows beyond one end of this member's rows respond, in the kernel's own form */
export type Neighbours = { inner?: Float32Array; outer?: Float32Array }

export interface PumpKernel {
  /** A column's spectrum from the lowest frequency up, with the carrier at points / 2; a(t) = Σ spectrum × exp(iωt). */
  setSpectrum(row: number, re: Float32Array, im: Float32Array): void
  getSpectrum(row: number, re: Float32Array, im: Float32Array): void
  /** From spectra to time: disperses over `length`, and finds the source for a step that is expected to add `phase`. */
  drift(length: number, phase: Float32Array, strength: Nonlinearity): Drifted
  /** From time to spectra: adds the THz `phase` and the Kerr phase. Fills `runs` with Σ area × |spectrum|² in equal runs of frequencies. */
  kick(phase: Float32Array, strength: Nonlinearity, runs: Float32Array): void
  /** From time to spectra, with nothing added */
  rest(): void
  /** On spectra: the response of the `depth` rows at one end, for the neighbour there to pass to `diffract`. */
  respond(end: 'inner' | 'outer', depth: number, length: number, response: Float32Array): void
  /** On spectra: a Crank-Nicolson step. */
  diffract(length: number, neighbours: Neighbours): void
  /** Hands its memory back to the set. */
  free(): void
}

/** e′ = (−decay + i phaseRate) e ∓ i sourceGain × source, for each wave (a frequency) and transverse mode */
export interface TerahertzEquation {
  /** Padded to lanes */
  modes: number
  /** 1/m, for each wave */
  decay: Float32Array
  /** At `[wave][mode]` */
  phaseRate: Float32Array
  sourceGain: Float32Array
  /** The pump's phase ÷ ∫ ± e dz, for each wave */
  cascadeGain: Float64Array
  /** The waves [from, to) of the main band */
  band: [number, number]
}

export interface TerahertzStep extends TerahertzEquation {
  /** At `[wave][re, im][mode]`. The field is moved on to the step's end. */
  field: Float32Array
  source: Float32Array
  /** Gets `cascadeGain` × ∫ ± e dz over this step, then over the next one as if the source stayed the same */
  integrals: Float32Array
  /** Lengths in m, with the sign of χ⁽²⁾: first those of this step, then those of the next */
  pieces: Float32Array
  piecesInStep: number
}

export interface TerahertzAdvance {
  /** Σ |e|² over the main band, after each piece of this step */
  bandEnergies: Float64Array
  /** What the source added to Σ |e|² in this step, before absorption */
  work: number
}
