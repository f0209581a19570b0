import { fft, type Samples } from '../../../base/math/fourier'
import { sumRuns } from '../../../base/math/sums'
import {
  padToLanes,
  type Drifted,
  type Neighbours,
  type Nonlinearity,
  type PumpKernel,
  type PumpShape,
} from '../kernels'
import { RECORD, eliminate, substitute } from './diffraction'
import { NonlinearStep } from './nonlinear'

const WALL = new Float32Array(RECORD)

export class ScalarPump implements PumpKernel {
  private readonly columns: Samples[]
  private readonly work: Samples
  private readonly step: NonlinearStep

  constructor(private readonly shape: PumpShape) {
    const series = (): Samples => ({ re: new Float64Array(shape.points), im: new Float64Array(shape.points) })
    this.columns = Array.from({ length: shape.rows }, series)
    this.work = series()
    this.step = new NonlinearStep(shape.points)
  }

  setSpectrum(row: number, re: Float32Array, im: Float32Array): void {
    const target = this.columns[row]
    for (let index = 0; index < re.length; index++) {
      target.re[this.swapHalves(index)] = re.length * re[index]
      target.im[this.swapHalves(index)] = re.length * im[index]
    }
  }

  getSpectrum(row: number, re: Float32Array, im: Float32Array): void {
    const source = this.columns[row]
    for (let index = 0; index < re.length; index++) {
      re[index] = source.re[this.swapHalves(index)] / re.length
      im[index] = source.im[this.swapHalves(index)] / re.length
    }
  }

  drift(length: number, phase: Float32Array, strength: Nonlinearity): Drifted {
    const { points, harmonics, areas, dispersion } = this.shape
    const { work } = this
    const cos = dispersion.map((_, bin) => Math.cos(dispersion[this.swapHalves(bin)] * length))
    const sin = dispersion.map((_, bin) => -Math.sin(dispersion[this.swapHalves(bin)] * length))
    const drifted = { source: new Float32Array(phase.length), chirp: 0, intensity: 0, intensitySquared: 0 }
    this.columns.forEach((field, row) => {
      const { re, im } = field
      for (let bin = 0; bin < points; bin++) {
        const turnedRe = re[bin] * cos[bin] - im[bin] * sin[bin]
        im[bin] = re[bin] * sin[bin] + im[bin] * cos[bin]
        re[bin] = turnedRe
      }
      fft(re, im, true)
      const area = areas[row]
      for (let t = 0; t < points; t++) {
        const intensity = re[t] * re[t] + im[t] * im[t]
        drifted.intensity += area * intensity
        drifted.intensitySquared += area * intensity * intensity
      }
      this.synthesise(phase, row)
      drifted.chirp = Math.max(drifted.chirp, this.step.midwayIntensity(field, inRow(strength, row), work.re))
      fft(work.re, work.im.fill(0))
      for (let k = 1; k <= harmonics; k++) {
        drifted.source[this.harmonicAt(k, row, 0)] = work.re[k] / points
        drifted.source[this.harmonicAt(k, row, 1)] = work.im[k] / points
      }
    })
    return drifted
  }

  kick(phase: Float32Array, strength: Nonlinearity, runs: Float32Array): void {
    const { points, areas } = this.shape
    const power = new Float64Array(points)
    this.columns.forEach((field, row) => {
      const { re, im } = field
      this.synthesise(phase, row)
      this.step.apply(field, inRow(strength, row))
      fft(re, im)
      const weight = areas[row] / points ** 2
      for (let bin = 0; bin < points; bin++) power[bin] += weight * (re[bin] * re[bin] + im[bin] * im[bin])
    })
    sumRuns(
      power.map((_, index) => power[this.swapHalves(index)]),
      runs,
    )
  }

  rest(): void {
    for (const { re, im } of this.columns) fft(re, im)
  }

  respond(end: 'inner' | 'outer', depth: number, length: number, response: Float32Array): void {
    const { rows, diffraction } = this.shape
    const order = Array.from({ length: depth }, (_, done) => (end === 'outer' ? rows - depth + done : depth - 1 - done))
    const records = new Float64Array(RECORD * (depth + 1))
    this.eachFrequency(length, (bin, strength, at) => {
      eliminate(this.columns, bin, order, diffraction!, strength, records)
      response.set(records.subarray(-RECORD), at)
    })
  }

  diffract(length: number, { inner, outer }: Neighbours): void {
    const { rows, diffraction } = this.shape
    const order = Array.from({ length: rows }, (_, row) => row)
    const records = new Float64Array(RECORD * (rows + 1))
    this.eachFrequency(length, (bin, strength, at) => {
      records.set(inner?.subarray(at, at + RECORD) ?? WALL)
      eliminate(this.columns, bin, order, diffraction!, strength, records)
      substitute(this.columns, bin, strength, records, outer?.subarray(at, at + RECORD) ?? WALL)
    })
  }

  free(): void {}

  private eachFrequency(length: number, visit: (bin: number, strength: number, recordAt: number) => void): void {
    const { points, diffraction } = this.shape
    for (let bin = 0; bin < points; bin++)
      visit(bin, (diffraction!.rate[this.swapHalves(bin)] * length) / 2, RECORD * bin)
  }

  private synthesise(phase: Float32Array, row: number): void {
    const { points, harmonics } = this.shape
    const [re, im] = [this.work.re.fill(0), this.work.im.fill(0)]
    for (let k = 1; k <= harmonics; k++) {
      re[k] = 2 * points * phase[this.harmonicAt(k, row, 0)]
      im[k] = 2 * points * phase[this.harmonicAt(k, row, 1)]
    }
    fft(re, im, true)
    this.step.setCascadePhase(re)
  }

  private harmonicAt(k: number, row: number, part: 0 | 1): number {
    return (2 * (k - 1) + part) * padToLanes(this.shape.rows) + row
  }

  /** Between the order of a transform and that of rising frequency */
  private swapHalves(index: number): number {
    return (index + this.shape.points / 2) % this.shape.points
  }
}

function inRow(strength: Nonlinearity, row: number): Nonlinearity {
  return strength.kerrShares ? { ...strength, kerr: strength.kerr * strength.kerrShares[row] } : strength
}
