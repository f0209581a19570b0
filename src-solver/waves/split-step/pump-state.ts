import { LAUNCH_FRAME, type BeamFrame, type PerAxis } from '../../bench/beam-frame'
import type { Share } from '../transverse/transverse-grid'
import { checkBandHolds } from '../marcher'
import { TWO_PI } from '../../base/constants'
import { fft, type Samples } from '../../base/math/fourier'
import type { Bench } from '../../bench/bench'
import type { PumpPart } from '../../bench/pump/pump'
import { bandFor, carrierOf, type Band } from './band'
import type { Grid } from './grid'

/** This process's points of the pump, as spectra. Σ |spectrum|² is a column's mean intensity. */
export interface PumpSpectra extends Band {
  /** At `[cell][point][re, im][bin]`, before `gain` */
  spectra: Float32Array
  /** A factor on each bin, so that a relay need not copy the spectra */
  gain: Samples
  /** Each cell is dark outside its own band. */
  cellBands: Band[]
}

export interface PumpState extends PumpSpectra {
  frame: BeamFrame
  /** The share of each point of the whole grid that the apertures have left */
  lit: Float64Array
  /** The delay in s/m² that the frame's wavefront has put on the field, against the launched position */
  frontCurve: PerAxis
}

export function frequenciesOf({ origin, binWidth }: Grid, { firstBin, points }: Band): Float64Array {
  const frequencies = new Float64Array(points)
  for (let bin = 0; bin < points; bin++) frequencies[bin] = origin + (firstBin + bin) * binWidth
  return frequencies
}

/** The bins [from, to) of the spectra in which a cell may have light */
export function litBins({ firstBin, points, cellBands }: PumpSpectra, cell: number): [from: number, to: number] {
  const from = cellBands[cell].firstBin - firstBin
  return [Math.max(0, from), Math.min(points, from + cellBands[cell].points)]
}

export function realGain(re: Float64Array): Samples {
  return { re, im: new Float64Array(re.length) }
}

/** Calls `add` with each cell and bin in which a part of the pump has light. */
type Painter = (add: (cell: number, bin: number, re: number, im: number) => void) => void

function linePainter(part: PumpPart, grid: Grid, band: Band): Painter {
  const bin = Math.round((part.frequency - grid.origin) / grid.binWidth) - band.firstBin
  const { re, im } = part.temporal(grid.cellTimes[0], grid.cellDuration, grid.cellTimes.length)
  return (add) => re.forEach((value, cell) => add(cell, bin, value, im[cell]))
}

function windowPainter(part: PumpPart, grid: Grid, band: Band): Painter {
  const { points } = band
  const [start, step] = [grid.cellTimes[0], grid.cellDuration / points]
  const { re, im } = part.temporal(start, step, points)
  const offset = TWO_PI * (part.frequency - carrierOf(grid, band))
  for (let t = 0; t < points; t++) {
    // The alternating sign moves the carrier to the middle bin.
    const scale = (t % 2 === 0 ? 1 : -1) / points
    const [cos, sin] = [scale * Math.cos(offset * (start + t * step)), scale * Math.sin(offset * (start + t * step))]
    ;[re[t], im[t]] = [re[t] * cos - im[t] * sin, re[t] * sin + im[t] * cos]
  }
  fft(re, im)
  return (add) => re.forEach((value, bin) => add(0, bin, value, im[bin]))
}

export function launchBand(bench: Bench, grid: Grid): Band {
  const [lowest, highest] = bench.pump.band.map((frequency) => (frequency - grid.origin) / grid.binWidth)
  // Measuring the intensity takes twice the pump's own band.
  const band = bandFor(bench, grid, lowest - (highest - lowest) / 4, highest + (highest - lowest) / 4)
  checkBandHolds(bench, Math.ceil(highest - lowest) + 2, band.points)
  return band
}

export function launch(bench: Bench, grid: Grid, { first, count }: Share): PumpState {
  const band = launchBand(bench, grid)
  const { points } = band
  const spectra = new Float32Array(grid.cellTimes.length * count * 2 * points)
  for (const part of bench.pump.parts) {
    const paint = (grid.base === 'beat' ? linePainter : windowPainter)(part, grid, band)
    for (let row = 0; row < count; row++) {
      const [shapeRe, shapeIm] = grid.transverse.fieldAt(part, first + row)
      paint((cell, bin, re, im) => {
        const at = 2 * points * (cell * count + row) + bin
        spectra[at] += shapeRe * re - shapeIm * im
        spectra[at + points] += shapeRe * im + shapeIm * re
      })
    }
  }
  return {
    ...band,
    spectra,
    gain: realGain(new Float64Array(points).fill(1)),
    cellBands: Array.from(grid.cellTimes, () => band),
    frame: LAUNCH_FRAME,
    lit: grid.transverse.areas.map(() => 1),
    frontCurve: { x: 0, y: 0 },
  }
}

/** Scales each frequency's energy, and multiplies its field by exp(−i × phase). */
export function withGain(
  grid: Grid,
  state: PumpState,
  energy: (frequency: number) => number,
  phase?: (frequency: number) => number,
): PumpState {
  const gain = { re: state.gain.re.slice(), im: state.gain.im.slice() }
  frequenciesOf(grid, state).forEach((frequency, bin) => {
    const [size, angle] = [Math.sqrt(energy(frequency)), phase && frequency > 0 ? phase(frequency) : 0]
    const [cos, sin] = [size * Math.cos(angle), -size * Math.sin(angle)]
    ;[gain.re[bin], gain.im[bin]] = [gain.re[bin] * cos - gain.im[bin] * sin, gain.re[bin] * sin + gain.im[bin] * cos]
  })
  return { ...state, gain }
}

/** The same for each point apart, by its place in the whole grid. This copies the spectra. */
export function atEachPoint(
  grid: Grid,
  state: PumpState,
  { first, count }: Share,
  { energy, phase }: { energy?: Float64Array; phase?(point: number, bin: number): number },
): PumpState {
  const { points, spectra: before } = state
  const spectra = new Float32Array(before.length)
  const [cos, sin] = [new Float64Array(points), new Float64Array(points)]
  for (let row = 0; row < count; row++) {
    const size = Math.sqrt(energy?.[first + row] ?? 1)
    for (let bin = 0; bin < points; bin++) {
      const angle = phase ? phase(first + row, bin) : 0
      cos[bin] = size * Math.cos(angle)
      sin[bin] = -size * Math.sin(angle)
    }
    for (let cell = 0; cell < grid.cellTimes.length; cell++) {
      const [from, to] = litBins(state, cell)
      for (let bin = from, at = 2 * points * (cell * count + row) + from; bin < to; bin++, at++) {
        spectra[at] = before[at] * cos[bin] - before[at + points] * sin[bin]
        spectra[at + points] = before[at] * sin[bin] + before[at + points] * cos[bin]
      }
    }
  }
  return { ...state, spectra }
}

/** With the apertures' shadow on the field itself, so that light can diffract into it */
export function shaded(grid: Grid, state: PumpState, share: Share): PumpState {
  if (state.lit.every((lit) => lit === 1)) return state
  return { ...atEachPoint(grid, state, share, { energy: state.lit }), lit: state.lit.map(() => 1) }
}

/** One column with its gain, on another band; what falls outside that band is dropped. */
export function readColumn(
  state: PumpSpectra,
  column: number,
  band: Band,
  re: Float32Array | Float64Array,
  im: Float32Array | Float64Array,
): void {
  const { spectra, points } = state
  const [gainRe, gainIm] = [state.gain.re, state.gain.im]
  const shift = state.firstBin - band.firstBin
  const end = Math.min(points, band.points - shift)
  re.fill(0)
  im.fill(0)
  for (let bin = Math.max(0, -shift), at = 2 * points * column + bin; bin < end; bin++, at++) {
    re[bin + shift] = spectra[at] * gainRe[bin] - spectra[at + points] * gainIm[bin]
    im[bin + shift] = spectra[at] * gainIm[bin] + spectra[at + points] * gainRe[bin]
  }
}

/** Σ area × |spectrum|² in each bin of one time slice, over this process's points */
export function powerOfSlice(pump: PumpSpectra, slice: number, areas: Float64Array): Float64Array {
  const { spectra, points, gain } = pump
  const [from, to] = litBins(pump, slice)
  const power = new Float64Array(points)
  for (let row = 0; row < areas.length; row++) {
    for (let bin = from, at = 2 * points * (slice * areas.length + row) + from; bin < to; bin++, at++)
      power[bin] += areas[row] * (spectra[at] * spectra[at] + spectra[at + points] * spectra[at + points])
  }
  for (let bin = 0; bin < points; bin++) power[bin] *= gain.re[bin] ** 2 + gain.im[bin] ** 2
  return power
}
