// The shape of the pump's columns, and the transforms on one of them.
import { PASS, backward, forward, spanOf } from './fourier'
import { VECTOR, add, laneSum, splat } from './vector'

/** One real series; `gap` on from its start lies the next, with room for wrapped samples between them. */
export let size: usize = 0
export let gap: usize = 0
let work: usize = 0
let firstPass: usize = 0
let lastPass: usize = 0
let harmonicPassesEnd: usize = 0
let harmonicBlocks: usize = 0
let harmonics: usize = 0
let harmonicStride: usize = 0
let partStride: usize = 0

export function setShape(points: usize, seriesGap: usize, workArea: usize, plan: usize, passes: usize): void {
  size = points * 4
  gap = seriesGap
  work = workArea
  firstPass = plan
  lastPass = plan + (passes - 1) * PASS
}

/** After `passes` passes, each harmonic is the sum over one block; `blocks` lists where those start. */
export function setHarmonics(count: usize, passes: usize, blocks: usize, stride: usize, part: usize): void {
  harmonics = count
  harmonicPassesEnd = firstPass + passes * PASS
  harmonicBlocks = blocks
  harmonicStride = stride
  partStride = part
}

export function workSeries(index: usize): usize {
  return work + index * gap
}

/** Copies eight samples round each end, for the stencils. */
export function wrap(series: usize): void {
  for (let at: usize = 0; at < 2 * VECTOR; at += VECTOR) {
    v128.store(series - VECTOR - at, v128.load(series + size - VECTOR - at))
    v128.store(series + size + at, v128.load(series + at))
  }
}

/** Copies a spectrum in rising order, with its parts `size` apart, to a column's order; or `back`. */
export function reorder(column: usize, spectrum: usize, positions: usize, factor: f32, back: bool): void {
  const end = size,
    part = gap
  for (let at: usize = 0; at < end; at += 4) {
    const inColumn = column + 4 * load<u32>(positions + at),
      inOrder = spectrum + at
    if (back) {
      store<f32>(inOrder, factor * load<f32>(inColumn))
      store<f32>(inOrder + end, factor * load<f32>(inColumn + part))
    } else {
      store<f32>(inColumn, factor * load<f32>(inOrder))
      store<f32>(inColumn + part, factor * load<f32>(inOrder + end))
    }
  }
}

/** Adds up `power`, which is in a column's order, in `count` equal runs of rising frequency. */
export function sumRuns(power: usize, positions: usize, runs: usize, count: usize): void {
  const run = size / count
  for (const last = runs + 4 * count; runs < last; runs += 4) {
    let total: f32 = 0
    for (const end = positions + run; positions < end; positions += 4)
      total += load<f32>(power + 4 * load<u32>(positions))
    store<f32>(runs, total)
  }
}

export function toSpectrum(column: usize): void {
  forward(column, gap, size, firstPass, lastPass, true)
}

export function toTime(column: usize): void {
  backward(column, gap, size, firstPass, lastPass, true)
}

/** Builds a real series from its harmonics, and spoils the series after it. */
export function synthesise(series: usize, source: usize): void {
  const block = spanOf(harmonicPassesEnd - PASS)
  for (let at = series; at < series + size; at += VECTOR) {
    v128.store(at, splat(0))
    v128.store(at + gap, splat(0))
  }
  for (let k: usize = 0; k < harmonics; k++, source += harmonicStride) {
    const re = splat(2 * load<f32>(source))
    const im = splat(2 * load<f32>(source + partStride))
    const first = series + load<u32>(harmonicBlocks + 4 * k)
    for (let at = first; at < first + block; at += VECTOR) {
      v128.store(at, re)
      v128.store(at + gap, im)
    }
  }
  backward(series, gap, size, firstPass, harmonicPassesEnd, false)
  wrap(series)
}

/** Finds the harmonics of a real series, which is followed by one of zeros, and spoils both. */
export function analyse(series: usize, target: usize): void {
  forward(series, gap, size, firstPass, harmonicPassesEnd, false)
  const block = spanOf(harmonicPassesEnd - PASS)
  const perPoint = <f32>4 / <f32>size
  for (let k: usize = 0; k < harmonics; k++, target += harmonicStride) {
    let re = splat(0)
    let im = splat(0)
    const first = series + load<u32>(harmonicBlocks + 4 * k)
    for (let at = first; at < first + block; at += VECTOR) {
      re = add(re, v128.load(at))
      im = add(im, v128.load(at + gap))
    }
    store<f32>(target, laneSum(re) * perPoint)
    store<f32>(target + partStride, laneSum(im) * perPoint)
  }
}
