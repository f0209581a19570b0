// The nonlinear step on one column. scalar/nonlinear.ts has the same steps in plain form, with the equations.
import { analyse, gap, size, synthesise, toSpectrum, toTime, workSeries, wrap } from './column'
import {
  VECTOR,
  add,
  cosine,
  cross,
  dot,
  entry,
  flipOnOdd,
  halfTurns,
  laneMax,
  laneSum,
  largerMagnitude,
  mul,
  norm,
  reduce,
  scale,
  sine,
  splat,
  sub,
} from './vector'

let kerr: f32 = 0
let cascadeGain: f32 = 0
let kerrGain: f32 = 0
let cascadeDelay: f32 = 0
let kerrDelay: f32 = 0
let kerrLens: bool = true

export function setStrength(phase: f32, gain1: f32, gain2: f32, delay1: f32, delay2: f32, lens: bool): void {
  kerr = phase
  cascadeGain = gain1
  kerrGain = gain2
  cascadeDelay = delay1
  kerrDelay = delay2
  kerrLens = lens
}

const SLOPE_4 = memory.data<f32>([2.0 / 3, 1.0 / 12])
const SLOPE_8 = memory.data<f32>([4.0 / 5, 1.0 / 5, 4.0 / 105, 1.0 / 280])

/** `around` is 16 bytes before the sample, since offsets cannot be negative. */
function slope4(around: usize): v128 {
  const near = sub(v128.load(around, 20), v128.load(around, 12))
  return cross(near, entry(SLOPE_4, 0), sub(v128.load(around, 24), v128.load(around, 8)), entry(SLOPE_4, 1))
}

function slope8(around: usize): v128 {
  const first = sub(v128.load(around, 20), v128.load(around, 12))
  const second = sub(v128.load(around, 24), v128.load(around, 8))
  const third = sub(v128.load(around, 28), v128.load(around, 4))
  const fourth = sub(v128.load(around, 32), v128.load(around))
  const near = cross(first, entry(SLOPE_8, 0), second, entry(SLOPE_8, 1))
  return add(near, cross(third, entry(SLOPE_8, 2), fourth, entry(SLOPE_8, 3)))
}

/** The `stats` are the steepest phase slope, Σ intensity and Σ intensity². */
export function drift(column: usize, rotation: usize, phaseIn: usize, sourceOut: usize, stats: usize): void {
  const end = size,
    part = gap
  for (let at: usize = 0; at < end; at += VECTOR) {
    const re = v128.load(column + at),
      im = v128.load(column + part + at)
    const cos = v128.load(rotation + at),
      sin = v128.load(rotation + part + at)
    v128.store(column + at, cross(re, cos, im, sin))
    v128.store(column + part + at, dot(re, sin, im, cos))
  }
  toTime(column)

  const phase = workSeries(0),
    flux = workSeries(1),
    source = workSeries(2)
  synthesise(phase, phaseIn)
  const halfDelay = splat(cascadeDelay / 2),
    kerrFlux = splat(0.75 * kerrDelay * kerr)
  let steepest = splat(0),
    sum = splat(0),
    squares = splat(0)
  for (let at: usize = 0; at < end; at += VECTOR) {
    const intensity = norm(v128.load(column + at), v128.load(column + part + at))
    const slope = slope4(phase + at - VECTOR)
    v128.store(flux + at, mul(intensity, dot(halfDelay, v128.load(phase + at), kerrFlux, intensity)))
    v128.store(source + at, sub(intensity, mul(intensity, mul(halfDelay, slope))))
    steepest = largerMagnitude(steepest, slope)
    // Scaled down, so that the squares stay within single precision.
    const small = scale(intensity, 1e-9)
    sum = add(sum, small)
    squares = add(squares, mul(small, small))
  }
  wrap(flux)
  for (let at: usize = 0; at < end; at += VECTOR) {
    v128.store(source + at, sub(v128.load(source + at), slope4(flux + at - VECTOR)))
    v128.store(source + part + at, splat(0))
  }
  analyse(source, sourceOut)
  store<f64>(stats, laneMax(steepest))
  store<f64>(stats, <f64>laneSum(sum) * 1e9, 8)
  store<f64>(stats, <f64>laneSum(squares) * 1e18, 16)
}

/** Copies the field aside, and finds its Kerr phase and that phase's flux. Gives the largest delay. */
function prepare(column: usize, share: f32): f32 {
  const end = size,
    part = gap
  const cascade = workSeries(0),
    flux = workSeries(1),
    kerrPhase = workSeries(2),
    copy = workSeries(4)
  const perIntensity = splat(kerr * share),
    delay1 = splat(cascadeDelay * share),
    delay2 = splat(kerrDelay)
  let largest = splat(0)
  for (let at: usize = 0; at < end; at += VECTOR) {
    const re = v128.load(column + at),
      im = v128.load(column + part + at)
    const phase = mul(norm(re, im), perIntensity)
    const delay = dot(delay1, v128.load(cascade + at), delay2, phase)
    v128.store(copy + at, re)
    v128.store(copy + part + at, im)
    v128.store(kerrPhase + at, phase)
    v128.store(flux + at, mul(delay, phase))
    largest = largerMagnitude(largest, delay)
  }
  wrap(flux)
  wrap(copy)
  wrap(copy + part)
  return laneMax(largest)
}

function meanKerrPhase(): f32 {
  let sum = splat(0),
    squares = splat(0)
  for (let at = workSeries(2); at < workSeries(2) + size; at += VECTOR) {
    sum = add(sum, v128.load(at))
    squares = add(squares, mul(v128.load(at), v128.load(at)))
  }
  return laneSum(sum) === 0 ? 0 : laneSum(squares) / laneSum(sum)
}

/** Replaces the Kerr phase by the whole phase, and finds the delay, both half-way along the light's path. */
function followPaths(share: f32): void {
  const end = size
  const cascade = workSeries(0),
    flux = workSeries(1),
    phase = workSeries(2),
    delays = workSeries(3)
  const delay1 = splat(cascadeDelay * share),
    delay2 = splat(kerrDelay)
  const gain1 = splat(cascadeGain * share),
    gain2 = splat(kerrGain)
  const lens = splat(kerrLens ? 0 : kerrGain * meanKerrPhase())
  for (let at: usize = 0; at < end; at += VECTOR) {
    const cascadeHere = v128.load(cascade + at),
      kerrHere = v128.load(phase + at)
    const around = cascade + at - 4
    const halfSlope = scale(sub(v128.load(around, 8), v128.load(around)), 0.25)
    const cascadeMid = sub(cascadeHere, mul(dot(delay1, cascadeHere, delay2, kerrHere), halfSlope))
    const kerrMid = sub(kerrHere, slope4(flux + at - VECTOR))
    v128.store(phase + at, sub(dot(gain1, cascadeMid, gain2, kerrMid), lens))
    v128.store(delays + at, dot(delay1, cascadeMid, delay2, kerrMid))
  }
  wrap(delays)
}

/** For each k: the vectors λ_k, k and k² */
let stencil: usize = 0
let stencilEnd: usize = 0
let longestWarp: f32 = 0
let mostParts: f32 = 0

export function setWarp(table: usize, reach: usize, longest: f32, parts: f32): void {
  stencil = table
  stencilEnd = table + 3 * VECTOR * reach
  longestWarp = longest
  mostParts = parts
}

/** Interpolates at each sample's delay, and multiplies by the stretch of the time axis. */
function warp(column: usize): void {
  const end = size,
    part = gap,
    delays = workSeries(3) - VECTOR,
    copy = workSeries(4),
    first = stencil,
    last = stencilEnd
  for (let at: usize = 0; at < end; at += VECTOR) {
    const x = v128.load(delays + at, 16),
      square = mul(x, x)
    let total = splat(0),
      sumRe = total,
      sumIm = total
    let early = copy + at,
      late = early,
      tap = first
    // Written out, all the loads would be made first and spill from the registers.
    do {
      early -= 4
      late += 4
      const weight = f32x4.div(v128.load(tap), sub(square, v128.load(tap, 32))),
        k = v128.load(tap, 16)
      const before = mul(weight, add(x, k)),
        after = mul(weight, sub(x, k))
      total = add(total, weight)
      sumRe = add(sumRe, dot(before, v128.load(early), after, v128.load(late)))
      sumIm = add(sumIm, dot(before, v128.load(early + part), after, v128.load(late + part)))
      tap += 3 * VECTOR
    } while (tap < last)
    const gain = f32x4.div(sub(splat(1), slope8(delays + at)), add(splat(1), mul(add(square, square), total)))
    v128.store(column + at, mul(gain, add(v128.load(copy + at), mul(x, sumRe))))
    v128.store(column + part + at, mul(gain, add(v128.load(copy + part + at), mul(x, sumIm))))
  }
}

/** The [4/4] Padé form of exp(iφ) is (p + iq) / (p − iq), with p = 1 + p₂φ² + p₄φ⁴ and q = q₁φ + q₃φ³. */
const PADE = memory.data<f32>([1, -3.0 / 28, 1.0 / 1680, 0.5, -1.0 / 84])

/** Multiplies by exp(−i × phase). Padé's form keeps the energy exactly, and is within 2 × 10⁻⁶ rad up to π/2. */
function turn(column: usize): void {
  const end = size,
    part = gap,
    phase = workSeries(2)
  for (let at: usize = 0; at < end; at += VECTOR) {
    const angle = v128.load(phase + at),
      turns = halfTurns(angle),
      rest = reduce(angle, turns),
      square = mul(rest, rest),
      one = entry(PADE, 0)
    const p = add(one, mul(square, add(entry(PADE, 1), mul(square, entry(PADE, 2))))),
      q = mul(rest, add(entry(PADE, 3), mul(square, entry(PADE, 4))))
    const inverse = flipOnOdd(f32x4.div(one, norm(p, q)), turns)
    const cos = mul(cross(p, p, q, q), inverse),
      sin = mul(mul(add(p, p), q), inverse)
    const re = v128.load(column + at),
      im = v128.load(column + part + at)
    v128.store(column + at, dot(re, cos, im, sin))
    v128.store(column + part + at, cross(im, cos, re, sin))
  }
}

export function kick(column: usize, phaseIn: usize, power: usize, weight: f32): void {
  synthesise(workSeries(0), phaseIn)
  const needed = prepare(column, 1) / longestWarp
  const parts = needed > 1 ? min(ceil(needed), mostParts) : <f32>1
  for (let done: f32 = 0; done < parts; done++) {
    if (parts > 1) prepare(column, 1 / parts)
    followPaths(1 / parts)
    warp(column)
    turn(column)
  }
  toSpectrum(column)
  const end = size,
    part = gap,
    weights = splat(weight)
  for (let at: usize = 0; at < end; at += VECTOR) {
    const density = norm(v128.load(column + at), v128.load(column + part + at))
    v128.store(power + at, add(v128.load(power + at), mul(density, weights)))
  }
}

/** exp(−i × dispersion × length), with the factor that the transforms leave out */
export function fillRotation(rotation: usize, dispersion: usize, length: f32): void {
  const perPoint = <f32>4 / <f32>size
  for (let at: usize = 0; at < size; at += VECTOR) {
    const angle = scale(v128.load(dispersion + at), -length),
      turns = halfTurns(angle),
      rest = reduce(angle, turns)
    v128.store(rotation + at, scale(cosine(rest, turns), perPoint))
    v128.store(rotation + gap + at, scale(sine(rest, turns), perPoint))
  }
}
