/** A byte address in the kernels' memory */
export type Address = number

/** What ../assembly/index.ts exports */
export interface Exports {
  memory: WebAssembly.Memory
  STRIP: WebAssembly.Global
  heapStart(): Address
  setShape(points: number, gap: number, work: Address, plan: Address, passes: number): void
  setHarmonics(count: number, passes: number, blocks: Address, stride: number, partStride: number): void
  setStrength(kerr: number, gain1: number, gain2: number, delay1: number, delay2: number, lens: boolean): void
  fillRotation(rotation: Address, dispersion: Address, length: number): void
  drift(column: Address, rotation: Address, phase: Address, source: Address, stats: Address): void
  kick(column: Address, phase: Address, power: Address, weight: number): void
  setWarp(stencil: Address, reach: number, longest: number, mostParts: number): void
  reorder(column: Address, spectrum: Address, positions: Address, factor: number, back: boolean): void
  sumRuns(power: Address, positions: Address, runs: Address, count: number): void
  toSpectrum(column: Address): void
  setDiffraction(table: Address, rates: Address, laplacian: Address, length: number, numerov: number): void
  respond(cell: Address, rows: number, depth: number, outward: boolean, records: Address): void
  diffract(cell: Address, rows: number, inner: Address, outer: Address, records: Address): void
  multiply(product: Address, left: Address, right: Address, rows: number, inner: number, columns: number): void
  setPieces(modes: number, pieces: Address, count: number, inStep: number, work: Address): void
  advanceWave(
    decay: number,
    cascadeGain: number,
    phaseRate: Address,
    sourceGain: Address,
    field: Address,
    source: Address,
    integral: Address,
    nextIntegral: Address,
    energies: Address,
  ): number
}
