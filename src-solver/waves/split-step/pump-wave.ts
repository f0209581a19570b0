import { addInto, largest, sum, sumRuns } from '../../base/math/sums'
import { mergeAcross, type Parts, type Team } from '../../base/task'
import type { Bench } from '../../bench/bench'
import {
  NUMEROV,
  padToLanes,
  RESPONSE,
  type Kernels,
  type Laplacian,
  type Neighbours,
  type PumpKernel,
} from '../kernels/kernels'
import { mine, shareOf, type Share } from '../transverse/transverse-grid'
import {
  allOf,
  bandAround,
  bandFor,
  followLight,
  occupancy,
  powerAtEdge,
  runsIn,
  type Band,
  type Occupancy,
} from './band'
import type { Grid } from './grid'
import { PumpSlice, type Strength } from './pump-slice'
import { launchBand, powerOfSlice, readColumn, realGain, type PumpSpectra } from './pump-state'
import { Reused, tabulated } from './tables'

/** The linear terms of the pump's equation, against the frequency in Hz */
export interface LinearTerms {
  /** k(ω) − k(ω_c) − (ω − ω_c) n_g / c, rad/m */
  dispersion(frequency: number): number
  /** The 1 / 2k of −i ∇² ã / 2k, in m, for the beam as it was launched; left out where the pump does not diffract */
  diffraction?(frequency: number): number
  /** A bin's energy ÷ |field|² */
  energyWeight(frequency: number): number
}

/** This process's part of the pump half-way through a step */
export interface Dispersed {
  /** Harmonics of the intensity, at `[harmonic][slice][re, im][point]` */
  source: Float32Array
  /** For each slice, how far the step is expected to shift any light, in bins */
  growths: Float32Array
  /** Σ area × intensity, and Σ area × intensity², over the slices' means in time */
  intensity: number
  intensitySquared: number
}

export interface PumpSetting {
  bench: Bench
  grid: Grid
  team: Team
  kernels: Kernels
  terms: LinearTerms
  /** Of all points, as far as the pump may fill them */
  areas: Float64Array
}

/** This process's points of the pump, on their way through one crystal or one flight */
export class PumpWave {
  /** Where the whole team's light is */
  light!: Occupancy
  private slices: PumpSlice[] = []
  /** Of diffraction, in any band so far */
  private fastestRate = 0
  private readonly share: Share
  private readonly laplacian?: Laplacian
  private readonly tables: Record<keyof LinearTerms, (band: Band) => Float64Array>
  /** The harmonics of one slice, and of all */
  private readonly ofSlice: Float32Array
  private readonly source: Float32Array
  private readonly rooms = { power: new Reused(), move: new Reused(), inner: new Reused(), outer: new Reused() }

  constructor(private readonly setting: PumpSetting) {
    const { grid, team, terms, areas } = setting
    const share = (this.share = shareOf(grid.transverse, team))
    if (terms.diffraction) {
      const { lower, diagonal, upper } = grid.transverse.diffraction!.laplacian(areas)
      this.laplacian = { lower: mine(lower, share), diagonal: mine(diagonal, share), upper: mine(upper, share) }
    }
    this.tables = {
      dispersion: tabulated(grid, terms.dispersion),
      diffraction: tabulated(
        grid,
        (frequency) => terms.diffraction!(frequency) / grid.transverse.diffraction!.spacing ** 2,
      ),
      energyWeight: tabulated(grid, terms.energyWeight),
    }
    this.ofSlice = new Float32Array(2 * grid.harmonics * padToLanes(share.count))
    this.source = new Float32Array(this.ofSlice.length * grid.cellTimes.length)
  }

  /** Puts each time slice of the pump on a band that suits it. */
  async load(pump: PumpSpectra): Promise<void> {
    const { bench, grid } = this.setting
    const { count } = this.share
    const toField = this.tables.energyWeight(pump).map((weight) => 1 / Math.sqrt(weight))
    const scaled = (values: Float64Array): Float64Array => values.map((value, bin) => value * toField[bin])
    const field = { ...pump, gain: { re: scaled(pump.gain.re), im: scaled(pump.gain.im) } }
    const leastPoints = launchBand(bench, grid).points
    this.slices = (await this.lightsOf(pump)).map((light, index) => {
      const band = bandFor(bench, grid, light.lowest, light.highest, leastPoints)
      const slice = new PumpSlice(grid, count, (band) => this.kernelOn(band), band, light)
      const [re, im] = [new Float32Array(band.points), new Float32Array(band.points)]
      for (let row = 0; row < count; row++) {
        readColumn(field, index * count + row, band, re, im)
        slice.kernel.setSpectrum(row, re, im)
      }
      return slice
    })
    this.light = allOf(this.slices.map(({ light }) => light))
  }

  /** Takes the spectra out, on one band: by default one as wide as the widest slice's. */
  unload(
    { firstBin, points } = bandAround(this.light, largest(this.slices.map(({ band }) => band.points))),
  ): PumpSpectra {
    const [band, { slices }] = [{ firstBin, points }, this]
    const perSlice = 2 * band.points * this.share.count
    const spectra = new Float32Array(perSlice * slices.length)
    slices.forEach((slice, index) => {
      slice.copyTo(spectra.subarray(index * perSlice, (index + 1) * perSlice), band)
      slice.kernel.free()
    })
    const gain = realGain(this.tables.energyWeight(band).map(Math.sqrt))
    return { ...band, spectra, gain, cellBands: slices.map((slice) => slice.band) }
  }

  /** On spectra */
  async diffract(length: number): Promise<void> {
    if (!this.laplacian || length === 0) return
    const { inner, outer } = await this.neighbours(length)
    this.eachResponse((kernel, part) =>
      kernel.diffract(length, { inner: inner && part(inner), outer: outer && part(outer) }),
    )
  }

  /** From spectra to time. Also finds the THz source for a nonlinear step that is expected to add `phase`. */
  disperse(length: number, strength: Strength, phase?: Float32Array): Dispersed {
    const { slices, source } = this
    const dispersed = { source, growths: new Float32Array(slices.length), intensity: 0, intensitySquared: 0 }
    slices.forEach((slice, index) => {
      const drifted = slice.kernel.drift(length, this.harmonicsOf(index, phase), slice.strength(strength))
      const width = 2 * padToLanes(this.share.count)
      for (let from = 0, to = index * width; from < drifted.source.length; from += width, to += width * slices.length)
        for (let at = 0; at < width; at++) source[to + at] = drifted.source[from + at]
      dispersed.growths[index] = slice.growth(drifted)
      dispersed.intensity += drifted.intensity / slice.band.points
      dispersed.intensitySquared += drifted.intensitySquared / slice.band.points
    })
    return dispersed
  }

  /** From time to spectra: cascading, as the THz's `phase`, and the Kerr effect. Gives this process's power spectra. */
  kick(phase: Float32Array, strength: Strength): Float32Array {
    const power = this.rooms.power.take(sum(this.slices.map(({ band }) => runsIn(band))))
    this.eachSpectrum(power, (slice, runs, index) =>
      slice.kernel.kick(this.harmonicsOf(index, phase), slice.strength(strength), runs),
    )
    return power
  }

  /** Takes in the whole team's power spectra, and gives the share of the light at the bands' edges. */
  watch(power: Float32Array): number {
    let atEdge = 0
    this.eachSpectrum(power, (slice, runs) => {
      slice.light = occupancy(this.setting.grid, slice.band, runs)
      atEdge += powerAtEdge(runs)
    })
    this.light = allOf(this.slices.map(({ light }) => light))
    return atEdge / (this.light.total || 1)
  }

  /** In time: moves each slice to a band with room for light that is about to spread by its `growths`. */
  makeRoom(growths: Float32Array, standing: Strength): void {
    const { bench, grid } = this.setting
    this.slices.forEach((slice, index) => {
      const band = followLight(bench, grid, slice.band, slice.light, growths[index])
      if (band === slice.band) return
      slice.kernel.rest()
      slice.moveTo(band, this.rooms.move.take(2 * band.points * this.share.count).fill(0))
      slice.kernel.drift(0, this.harmonicsOf(index), slice.strength(standing))
    })
  }

  /** From time to spectra, with nothing added */
  rest(): void {
    for (const { kernel } of this.slices) kernel.rest()
  }

  private async lightsOf(pump: PumpSpectra): Promise<Occupancy[]> {
    const { grid, team, areas } = this.setting
    const runs = runsIn(pump)
    const power = new Float32Array(grid.cellTimes.length * runs)
    const ofSlices = Array.from(grid.cellTimes, (_, slice) => power.subarray(slice * runs, (slice + 1) * runs))
    ofSlices.forEach((ofSlice, slice) => sumRuns(powerOfSlice(pump, slice, mine(areas, this.share)), ofSlice))
    await mergeAcross(team, power, addInto)
    return ofSlices.map((ofSlice) => occupancy(grid, pump, ofSlice))
  }

  private kernelOn(band: Band): PumpKernel {
    const { kernels, grid, areas } = this.setting
    const diffraction = this.laplacian && { ...this.laplacian, rate: this.tables.diffraction(band) }
    if (diffraction) this.fastestRate = Math.max(this.fastestRate, largest(diffraction.rate.map(Math.abs)))
    return kernels.createPump({
      rows: this.share.count,
      points: band.points,
      harmonics: grid.harmonics,
      areas: mine(areas, this.share),
      dispersion: this.tables.dispersion(band),
      diffraction,
    })
  }

  /** One slice's part of `all`, or zeros */
  private harmonicsOf(slice: number, all?: Float32Array): Float32Array {
    const { ofSlice } = this
    if (!all) return ofSlice.fill(0)
    const width = 2 * padToLanes(this.share.count)
    for (let to = 0, from = slice * width; to < ofSlice.length; to += width, from += width * this.slices.length)
      for (let at = 0; at < width; at++) ofSlice[to + at] = all[from + at]
    return ofSlice
  }

  private eachSpectrum(
    power: Float32Array,
    visit: (slice: PumpSlice, runs: Float32Array, index: number) => void,
  ): void {
    let at = 0
    this.slices.forEach((slice, index) => visit(slice, power.subarray(at, (at += runsIn(slice.band))), index))
  }

  private eachResponse(visit: (kernel: PumpKernel, part: (all: Float32Array) => Float32Array) => void): void {
    let at = 0
    for (const { kernel, band } of this.slices) {
      visit(kernel, (all) => all.subarray(at, at + RESPONSE * band.points))
      at += RESPONSE * band.points
    }
  }

  /** A row's pull on the others soon dies away, so each member tells only of those near its ends. */
  private async neighbours(length: number): Promise<Neighbours> {
    const { team } = this.setting
    const { rank, size } = team
    if (size === 1) return {}
    const depth = Math.min(this.share.count, coupledRows(this.fastestRate * length))
    const response = (end: 'inner' | 'outer'): Float32Array => {
      const all = this.rooms[end].take(RESPONSE * sum(this.slices.map(({ band }) => band.points)))
      this.eachResponse((kernel, part) => kernel.respond(end, depth, length, part(all)))
      return all
    }
    const responses: Parts = Array.from({ length: size })
    if (rank > 0) responses[rank - 1] = response('inner')
    if (rank < size - 1) responses[rank + 1] = response('outer')
    const theirs = await team.trade(responses)
    return { inner: theirs[rank - 1], outer: theirs[rank + 1] }
  }
}

/** The rows over which a row's pull falls below single precision, in a step of this diffraction rate × length */
export function coupledRows(diffraction: number): number {
  // The pull goes as λ^rows, where λ + 1 / λ = 2 − 1 / α, with the α of the Crank-Nicolson step.
  const [re, im] = [NUMEROV, diffraction / 2]
  const decay = Math.acosh((1 + Math.hypot(4 * re - 1, 4 * im)) / (4 * Math.hypot(re, im)))
  return Math.ceil(Math.log(1e7) / decay)
}
