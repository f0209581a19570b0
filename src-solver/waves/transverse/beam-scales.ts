import type { Samples } from '../../base/math/fourier'
import { largest } from '../../base/math/sums'
import { onceEach } from '../../base/memo'
import type { Pump, PumpPart } from '../../bench/pump/pump'
import { OUTSIDE_GRID } from './resolution'

/** How fine the pump's radial structure is. Wavenumbers are transverse, in rad/m. */
export interface BeamScales {
  /** Holds all the light that counts, m */
  radius: number
  /** Root-mean-square wavenumber of the THz source, and that of its slope, which tells the width of its edges */
  source: number
  sourceEdge: number
  /** Root-mean-square wavenumber of the pump's own field, wavefront included */
  field: number
  /** How fast the wavefront alone reshapes the intensity, as shares per m² of length ÷ k: its mean, and its rms */
  focusing: number
  reshaping: number
  /** The source's slope in equal bands out to `radius`, as a share of its steepest: where nonlinear phase winds */
  slopes: Float64Array
}

const SAMPLES = 1024
const SLOPE_BANDS = 64
/** Lines beyond these add no finer structure worth the time to find it. */
const MOST_PARTS = 16

/** A flat top with a sharp cut has no slope inside its radius, but still has that cut: this ÷ the radius. */
const LEAST_EDGE = 8

/** ∫ |f|², ∫ |f′|² and ∫ |f″|², added to `sums`. The samples are rings, or lie along a line. */
export function addRoughness({ re, im }: Samples, step: number, sums: number[], areRings = true): void {
  for (const values of [re, im]) {
    for (let j = 1; j < values.length - 1; j++) {
      const weight = areRings ? j : 1
      const slope = (values[j + 1] - values[j]) / step
      const bend = (slope - (values[j] - values[j - 1]) / step) / step
      sums[0] += weight * values[j] * values[j]
      sums[1] += weight * slope * slope
      sums[2] += weight * bend * bend
    }
  }
}

/** Samples of each part's field, and of its beat with the next part, or of the last part's intensity */
export function sampleParts(
  { parts }: Pump,
  count: number,
  fieldAt: (part: PumpPart, sample: number) => [re: number, im: number],
): { field: Samples; beat: Samples }[] {
  const blank = (): Samples => ({ re: new Float64Array(count), im: new Float64Array(count) })
  const fields = parts.slice(0, MOST_PARTS).map((part) => {
    const field = blank()
    for (let j = 0; j < count; j++) {
      const value = fieldAt(part, j)
      field.re[j] = value[0]
      field.im[j] = value[1]
    }
    return field
  })
  return fields.map((field, index) => {
    const [next, beat] = [fields[index + 1] ?? field, blank()]
    for (let j = 0; j < count; j++) {
      beat.re[j] = field.re[j] * next.re[j] + field.im[j] * next.im[j]
      beat.im[j] = field.im[j] * next.re[j] - field.re[j] * next.im[j]
    }
    return { field, beat }
  })
}

function measureScales(pump: Pump): BeamScales {
  const radius = pump.radiusHolding(1 - OUTSIDE_GRID)
  const step = radius / SAMPLES
  const source = [0, 0, 0]
  const field = [0, 0, 0]
  const slopes = new Float64Array(SLOPE_BANDS)
  let [focusing, reshaping, weight] = [0, 0, 0]
  for (const { field: values, beat } of sampleParts(pump, SAMPLES, (part, j) => part.radial(j * step))) {
    addRoughness(beat, step, source)
    for (let j = 1; j < SAMPLES; j++) {
      slopes[Math.floor((j * SLOPE_BANDS) / SAMPLES)] +=
        (beat.re[j] - beat.re[j - 1]) ** 2 + (beat.im[j] - beat.im[j - 1]) ** 2
    }
    addRoughness(values, step, field)

    // ∂z I = ∇ · (Im a* ∇a) / k, from the flux between neighbouring samples
    const { re, im } = values
    const flux = (j: number): number => (j + 0.5) * (im[j + 1] * re[j] - re[j + 1] * im[j])
    for (let j = 1; j < SAMPLES - 1; j++) {
      const change = (flux(j) - flux(j - 1)) / (j * step ** 2)
      const intensity = re[j] * re[j] + im[j] * im[j]
      focusing += j * intensity * change
      reshaping += j * change ** 2
      weight += j * intensity ** 2
    }
  }
  const steepest = largest(slopes) || 1
  return {
    radius,
    source: Math.sqrt(source[1] / source[0]),
    sourceEdge: Math.max(Math.sqrt(source[2] / (source[1] || 1)), LEAST_EDGE / radius),
    field: Math.sqrt(field[1] / field[0]),
    focusing: Math.abs(focusing) / weight,
    reshaping: Math.sqrt(reshaping / weight),
    slopes: slopes.map((squared) => Math.sqrt(squared / steepest)),
  }
}

export const beamScales = onceEach(measureScales, new WeakMap<Pump, BeamScales>())
