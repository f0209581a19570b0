/** Complex samples, with the real and imaginary parts apart */
export interface Samples {
  re: Float64Array
  im: Float64Array
}

/**
 * One part of the pump that has a single radial shape: a line with its own ripple, or a whole pulse.
 * The pump is the sum over its parts of radial(r) × temporal(t) × exp(2πi × frequency × t), scaled so that the
 * squared magnitude is the intensity in W/m² inside the first crystal.
 */
export interface PumpPart {
  /** Carrier, Hz */
  frequency: number
  /** The field's radial factor as [re, im], with ripple and wavefront curvature; r in m */
  radial(radius: number): [number, number]
  /** The envelope in √(W/m²) at `count` times start + j × step (s). The step resolves the pump's band. */
  temporal(start: number, step: number, count: number): Samples
}

/** The pump as it enters the first crystal, in SI units. Waves go as exp(+iωt). */
export interface Pump {
  parts: PumpPart[]
  /** J, ripples included */
  energy: number
  /** On axis and before any ripple, J/m² */
  axisFluence: number
  /** The highest fluence at any radius, ripples included, J/m² */
  peakFluence: number
  /** J/m² at a radius in m, ripples included */
  fluence(radius: number): number
  /** The radius that holds this share of the energy, m */
  radiusHolding(share: number): number
  /** The energy-weighted centre, Hz */
  centreFrequency: number
  /** Holds all but 1e-6 of the energy, Hz */
  band: [number, number]
  /** FWHM of the intensity envelope (of the whole train, for a train), s */
  duration: number
  /** Holds all but 1e-6 of the energy, s; about centred on zero */
  span: [number, number]
  /** For a pump of evenly spaced lines: their spacing in Hz. Each part is then one line. */
  lineSpacing?: number
}
