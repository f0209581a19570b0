import type { Curve } from '../../base/math/curves'
import type { Samples } from '../../base/math/fourier'
import { addAll, largest, sum } from '../../base/math/sums'
import type { Team } from '../../base/task'
import { areaScale } from '../../bench/beam-frame'
import type { Bench } from '../../bench/bench'
import {
  averageRuns,
  envelopeOf,
  mapSampling,
  spectralMap,
  thinCurve,
  toTimeSeries,
  TRACE_PERIODS,
  traceOf,
  type PumpView,
} from '../pump-view'
import { shareOf, type Share } from '../transverse/transverse-grid'
import { carrierOf } from './band'
import type { Grid } from './grid'
import { frequenciesOf, litBins, readColumn, type PumpState } from './pump-state'

/** The whole team's pump, in sums */
export interface PumpTotals {
  /** J/m² at each point, lit or not */
  fluences: Float64Array
  /** J, for each bin */
  spectrum: Float64Array
  /** At the grid's bright point */
  envelope: Curve
}

/** The energy in J on these shares of the points */
export function energyOf(
  { transverse }: Grid,
  { frame, totals }: PumpState & { totals: PumpTotals },
  lit: Float64Array,
): number {
  return (
    areaScale(frame.scale) *
    sum(totals.fluences.map((fluence, point) => fluence * transverse.areas[point] * lit[point]))
  )
}

/** Reads this process's points of a pump, by their places in the whole grid. */
export class PointReader {
  readonly share: Share
  private readonly gains: Float64Array

  constructor(
    private readonly bench: Bench,
    private readonly grid: Grid,
    private readonly state: PumpState,
    team: Team,
  ) {
    this.share = shareOf(grid.transverse, team)
    this.gains = state.gain.re.map((re, bin) => re * re + state.gain.im[bin] ** 2)
  }

  has(point: number): boolean {
    return point >= this.share.first && point < this.share.first + this.share.count
  }

  /** J/m² in each bin; `cellFluences` gets each cell's sum. */
  spectrum(point: number, cellFluences?: Float64Array): Float64Array {
    const { spectra, points } = this.state
    const { gains } = this
    const { cellTimes, cellDuration } = this.grid
    const fluences = new Float64Array(points)
    for (let cell = 0; cell < cellTimes.length; cell++) {
      const [from, to] = litBins(this.state, cell)
      let total = 0
      for (let bin = from, at = 2 * points * this.column(point, cell) + from; bin < to; bin++, at++) {
        const fluence =
          cellDuration * gains[bin] * (spectra[at] * spectra[at] + spectra[at + points] * spectra[at + points])
        fluences[bin] += fluence
        total += fluence
      }
      if (cellFluences) cellFluences[cell] = total
    }
    return fluences
  }

  series(point: number, cell: number): Samples {
    const { state } = this
    const series = { re: new Float64Array(state.points), im: new Float64Array(state.points) }
    readColumn(state, this.column(point, cell), state, series.re, series.im)
    toTimeSeries(series)
    return series
  }

  envelope(point: number): Curve {
    const { base, cellTimes, cellDuration } = this.grid
    if (base === 'beat') {
      const fluences = new Float64Array(cellTimes.length)
      this.spectrum(point, fluences)
      return { x: cellTimes, y: fluences.map((fluence) => fluence / cellDuration) }
    }
    const { pump, designFrequency } = this.bench
    const beats = pump.duration * designFrequency > 2
    return envelopeOf(
      this.series(point, 0),
      cellTimes[0],
      cellDuration / this.state.points,
      beats ? 1 / designFrequency : 0,
    )
  }

  private column(point: number, cell: number): number {
    return cell * this.share.count + point - this.share.first
  }
}

export async function measure(bench: Bench, grid: Grid, state: PumpState, team: Team): Promise<PumpTotals> {
  const reader = new PointReader(bench, grid, state, team)
  const { areas, brightPoint } = grid.transverse
  const [fluences, spectrum] = [new Float64Array(areas.length), new Float64Array(state.points)]
  for (let point = reader.share.first; reader.has(point); point++) {
    const [ofPoint, area] = [reader.spectrum(point), areas[point] * state.lit[point] * areaScale(state.frame.scale)]
    for (let bin = 0; bin < ofPoint.length; bin++) spectrum[bin] += area * ofPoint[bin]
    fluences[point] = sum(ofPoint)
  }
  const envelope = reader.has(brightPoint) ? reader.envelope(brightPoint) : undefined
  const parts = await team.exchange({ fluences, spectrum, envelope })
  return {
    fluences: addAll(parts.map((part) => part.fluences)),
    spectrum: addAll(parts.map((part) => part.spectrum)),
    envelope: parts.find((part) => part.envelope)!.envelope!,
  }
}

export async function view(
  bench: Bench,
  grid: Grid,
  state: PumpState,
  totals: PumpTotals,
  team: Team,
): Promise<PumpView> {
  const { spectrum, envelope } = totals
  const { transverse } = grid
  const reader = new PointReader(bench, grid, state, team)
  const frequencies = frequenciesOf(grid, state)
  const fluences = totals.fluences.map((fluence, point) => (state.lit[point] > 0 ? fluence : 0))
  const { sources, ...picture } = transverse.picture(fluences, state.lit, state.frame.scale)
  const sampling = mapSampling(sources.length, state.points)
  const spectra = sampling.rows.map((row) => {
    const { point, factor } = sources[row]
    const scale = state.lit[point] > 0 ? factor / grid.binWidth : 0
    return reader.has(point)
      ? averageRuns(reader.spectrum(point), sampling.run).map((fluence) => scale * fluence)
      : undefined
  })

  const peak = envelope.y.indexOf(largest(envelope.y))
  const isBeat = grid.base === 'beat'
  const timing = {
    start: isBeat ? 0 : grid.cellTimes[0],
    step: 1 / (grid.binWidth * state.points),
    carrier: carrierOf(grid, state),
  }
  const shown = Math.min(TRACE_PERIODS / bench.designFrequency, isBeat ? Infinity : grid.cellDuration)
  const trace = reader.has(transverse.brightPoint)
    ? traceOf(reader.series(transverse.brightPoint, isBeat ? peak : 0), timing, envelope.x[peak], shown)
    : undefined
  const parts = await team.exchange({ trace, spectra })
  return {
    ...picture,
    spectrum: thinCurve({ x: frequencies, y: spectrum.map((energy) => energy / grid.binWidth) }),
    map: spectralMap(
      averageRuns(frequencies, sampling.run),
      Float64Array.from(sampling.rows, (row) => picture.profile.x[row]),
      spectra.map((_, row) => parts.find((part) => part.spectra[row])!.spectra[row]!),
    ),
    envelope: thinCurve(envelope),
    trace: parts.find((part) => part.trace)!.trace!,
  }
}
