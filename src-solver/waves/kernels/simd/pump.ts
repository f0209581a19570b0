import {
  NUMEROV,
  padToLanes,
  RESPONSE,
  type Drifted,
  type Neighbours,
  type Nonlinearity,
  type PumpKernel,
  type PumpShape,
} from '../kernels'
import type { Arena } from './arena'
import type { Address } from './exports'
import { SPACER, type Transforms } from './transforms'

export class SimdPump implements PumpKernel {
  /** Values from one series to the next, and in the whole block: the field, then the tables */
  private readonly gap: number
  private readonly count: number
  private readonly field: Address
  private readonly dispersion: Address
  private readonly rates: Address
  private readonly laplacian: Address
  /** What the caller is given */
  private readonly source: Float32Array

  constructor(
    private readonly arena: Arena,
    private readonly transforms: Transforms,
    private readonly shape: PumpShape,
  ) {
    const { rows, points, harmonics, diffraction } = shape
    this.gap = points + SPACER
    this.source = new Float32Array(2 * harmonics * padToLanes(rows))
    this.count = 2 * this.gap * rows + 2 * points + 3 * rows
    this.field = arena.keep(this.count)
    this.dispersion = this.columnAt(rows)
    this.rates = this.dispersion + 4 * points
    this.laplacian = this.rates + 4 * points
    this.scramble(shape.dispersion, this.dispersion)
    if (!diffraction) return
    this.scramble(diffraction.rate, this.rates)
    const stencils = arena.floats(this.laplacian, 3 * rows)
    for (let row = 0; row < rows; row++) {
      stencils[3 * row] = diffraction.lower[row]
      stencils[3 * row + 1] = diffraction.diagonal[row]
      stencils[3 * row + 2] = diffraction.upper[row]
    }
  }

  setSpectrum(row: number, re: Float32Array, im: Float32Array): void {
    const { arena, transforms } = this
    const { points } = this.shape
    this.selected(() => {
      const spectrum = arena.put(re)
      arena.put(im)
      arena.run.reorder(this.columnAt(row), spectrum, transforms.order, points, false)
    })
  }

  getSpectrum(row: number, re: Float32Array, im: Float32Array): void {
    const { arena, transforms } = this
    const { points } = this.shape
    this.selected(() => {
      const spectrum = arena.reserve(2 * points)
      arena.run.reorder(this.columnAt(row), spectrum, transforms.order, 1 / points, true)
      arena.take(spectrum, re)
      arena.take(spectrum + 4 * points, im)
    })
  }

  drift(length: number, phase: Float32Array, strength: Nonlinearity): Drifted {
    const { arena } = this
    const { rows, areas } = this.shape
    return this.selected(() => {
      const [phaseAt, sourceAt] = [arena.put(phase), arena.zeros(phase.length)]
      const [rotation, statsAt] = [arena.reserve(2 * this.gap), arena.reserve(6)]
      const stats = arena.doubles(statsAt, 3)
      const drifted = { source: this.source, chirp: 0, intensity: 0, intensitySquared: 0 }
      arena.run.fillRotation(rotation, this.dispersion, length)
      for (let row = 0; row < rows; row++) {
        this.setStrength(strength, row)
        arena.run.drift(this.columnAt(row), rotation, phaseAt + 4 * row, sourceAt + 4 * row, statsAt)
        drifted.chirp = Math.max(drifted.chirp, stats[0])
        drifted.intensity += areas[row] * stats[1]
        drifted.intensitySquared += areas[row] * stats[2]
      }
      arena.take(sourceAt, this.source)
      return drifted
    })
  }

  kick(phase: Float32Array, strength: Nonlinearity, runs: Float32Array): void {
    const { arena } = this
    const { rows, points, areas } = this.shape
    this.selected(() => {
      const [phaseAt, powerAt, runsAt] = [arena.put(phase), arena.zeros(points), arena.reserve(runs.length)]
      for (let row = 0; row < rows; row++) {
        this.setStrength(strength, row)
        arena.run.kick(this.columnAt(row), phaseAt + 4 * row, powerAt, areas[row] / points ** 2)
      }
      arena.run.sumRuns(powerAt, this.transforms.order, runsAt, runs.length)
      arena.take(runsAt, runs)
    })
  }

  rest(): void {
    this.selected(() => {
      for (let row = 0; row < this.shape.rows; row++) this.arena.run.toSpectrum(this.columnAt(row))
    })
  }

  respond(end: 'inner' | 'outer', depth: number, length: number, response: Float32Array): void {
    const { arena } = this
    this.selected(() => {
      this.setDiffraction(length)
      const records = arena.zeros(response.length)
      arena.run.respond(this.field, this.shape.rows, depth, end === 'outer', records)
      arena.take(records, response)
    })
  }

  diffract(length: number, { inner, outer }: Neighbours): void {
    const { arena } = this
    const { rows, points } = this.shape
    this.selected(() => {
      this.setDiffraction(length)
      const beyond = (response?: Float32Array): Address =>
        response ? arena.put(response) : arena.zeros(RESPONSE * points)
      const records = arena.reserve((rows + 1) * arena.run.STRIP.value)
      arena.run.diffract(this.field, rows, beyond(inner), beyond(outer), records)
    })
  }

  free(): void {
    this.arena.free(this.field, this.count)
  }

  /** With the kernels set to this pump's size, and all that `work` allocates freed after it */
  private selected<Result>(work: () => Result): Result {
    this.transforms.select(padToLanes(this.shape.rows))
    return this.arena.briefly(work)
  }

  private setDiffraction(length: number): void {
    const table = this.arena.reserve(6 * this.shape.points)
    this.arena.run.setDiffraction(table, this.rates, this.laplacian, length, NUMEROV)
  }

  private setStrength(strength: Nonlinearity, row: number): void {
    const { kerr, cascadeGain, kerrGain, cascadeDelay, kerrDelay, kerrLens, kerrShares } = strength
    if (row > 0 && !kerrShares) return
    this.arena.run.setStrength(
      kerr * (kerrShares?.[row] ?? 1),
      cascadeGain,
      kerrGain,
      cascadeDelay,
      kerrDelay,
      kerrLens,
    )
  }

  private columnAt(row: number): Address {
    return this.field + 8 * this.gap * row
  }

  private scramble(values: Float64Array, address: Address): void {
    const [target, { positions }] = [this.arena.floats(address, values.length), this.transforms]
    for (let index = 0; index < values.length; index++) target[positions[index]] = values[index]
  }
}
