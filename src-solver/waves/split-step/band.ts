// The pump's spectrum grows a hundredfold along the chain, so its grid follows it step by step.
// Each time slice has a band of its own, since a dim one stays narrow.
import { fastSize } from '../../base/math/fourier'
import { sum } from '../../base/math/sums'
import type { Bench } from '../../bench/bench'
import type { Grid } from './grid'

/** The spectral bins firstBin to firstBin + points − 1; the carrier is the middle one. */
export interface Band {
  firstBin: number
  points: number
}

/** Where the light is, in bins */
export interface Occupancy {
  lowest: number
  highest: number
  /** The power in all, its mean bin, and its root-mean-square width */
  total: number
  centre: number
  width: number
}

/** At level 0, the share of the light on each side that the band need not hold */
const TAIL = 5e-4

/** On fewer, moving to a larger band would cost more than the points save. */
const LEAST_POINTS = 96

/** At level 0, the share of the band that the light may fill. The rest keeps the Kerr products of spikes from wrapping round. */
const FILL = 0.52
/** In pump frequencies: a wider band would reach far below zero frequency. */
const WIDEST = 2.5
/** So that the band does not move at every step: its margin as a share of the light's width, and its least move as one of its own */
const SLACK = { margin: 0.04, move: 0.025 }

function fill({ meshFineness }: Grid): number {
  return FILL / Math.sqrt(Math.sqrt(meshFineness))
}

export function carrierOf({ origin, binWidth }: Grid, { firstBin, points }: Band): number {
  return origin + (firstBin + points / 2) * binWidth
}

/** @param power in equal runs of the band's bins */
export function occupancy(grid: Grid, { firstBin, points }: Band, power: Float32Array): Occupancy {
  const [run, middle] = [points / power.length, firstBin + points / 2]
  let total = 0
  let first = 0
  let second = 0
  for (let index = 0, offset = (run - 1 - points) / 2; index < power.length; index++, offset += run) {
    total += power[index]
    first += offset * power[index]
    second += offset * offset * power[index]
  }
  if (!(total > 0)) return { lowest: middle, highest: middle, total: 0, centre: middle, width: 0 }
  const tail = (total * TAIL) / grid.meshFineness ** 2
  let [lowest, highest] = [0, power.length - 1]
  for (let below = power[lowest]; below < tail; below += power[lowest]) lowest++
  for (let above = power[highest]; above < tail; above += power[highest]) highest--
  return {
    lowest: firstBin + lowest * run,
    highest: firstBin + (highest + 1) * run - 1,
    total,
    centre: middle + first / total,
    width: Math.sqrt(Math.max(0, second / total - (first / total) ** 2)),
  }
}

/** The light of all time slices together */
export function allOf(lights: Occupancy[]): Occupancy {
  const lit = lights.filter(({ total }) => total > 0)
  if (lit.length === 0) return lights[0]
  const total = sum(lit.map((light) => light.total))
  const mean = (value: (light: Occupancy) => number): number =>
    lit.reduce((weighted, light) => weighted + value(light) * light.total, 0) / total
  const centre = mean((light) => light.centre)
  return {
    lowest: Math.min(...lit.map(({ lowest }) => lowest)),
    highest: Math.max(...lit.map(({ highest }) => highest)),
    total,
    centre,
    width: Math.sqrt(mean((light) => light.width ** 2 + (light.centre - centre) ** 2)),
  }
}

function mostPoints({ pump }: Bench, { binWidth }: Grid): number {
  return fastSize((WIDEST * pump.centreFrequency) / binWidth)
}

export function bandAround({ lowest, highest }: Pick<Occupancy, 'lowest' | 'highest'>, points: number): Band {
  return { firstBin: Math.round((lowest + highest) / 2) - points / 2, points }
}

/** A band centred on the bins [lowest, highest] that holds them with room to spare */
export function bandFor(bench: Bench, grid: Grid, lowest: number, highest: number, leastPoints = 0): Band {
  const wanted =
    bench.numerics.points ??
    Math.min(mostPoints(bench, grid), Math.max(leastPoints, (highest - lowest + 1) / fill(grid)))
  const points = fastSize(Math.max(wanted, 4 * (grid.harmonics + 1), bench.numerics.points ? 32 : LEAST_POINTS))
  return bandAround({ lowest, highest }, points)
}

/** The band for light that is about to spread by `growth` bins each way: the same one, if that will do. */
export function followLight(bench: Bench, grid: Grid, band: Band, light: Occupancy, growth: number): Band {
  const [lowest, highest] = [light.lowest - growth, light.highest + growth]
  const carrier = band.firstBin + band.points / 2
  if (Math.max(carrier - lowest, highest - carrier) <= (fill(grid) * band.points) / 2) return band
  const margin = Math.max(SLACK.margin * (highest - lowest), growth / 2)
  const next = bandFor(bench, grid, lowest - margin, highest + margin, band.points)
  return next.points === band.points && Math.abs(next.firstBin - band.firstBin) < SLACK.move * band.points ? band : next
}

/** The light in the outer tenth of the band, from where it wraps round to the other side */
export function powerAtEdge(power: Float32Array): number {
  let total = 0
  for (let run = 0; run < power.length / 20; run++) total += power[run] + power[power.length - 1 - run]
  return total
}

/** A spectrum is watched in this many runs of bins, or a third more, so that a step's traffic stays small. */
export const LEAST_RUNS = 96

export function runsIn({ points }: Band): number {
  return points / 2 ** Math.max(0, Math.floor(Math.log2(points / LEAST_RUNS)))
}
