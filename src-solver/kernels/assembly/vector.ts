// Four single-precision lanes. Sizes and offsets in these kernels are in bytes.

export const VECTOR: usize = 16

export function splat(x: f32): v128 {
  return f32x4.splat(x)
}

export function add(a: v128, b: v128): v128 {
  return f32x4.add(a, b)
}

export function sub(a: v128, b: v128): v128 {
  return f32x4.sub(a, b)
}

export function mul(a: v128, b: v128): v128 {
  return f32x4.mul(a, b)
}

export function scale(a: v128, factor: f32): v128 {
  return mul(a, splat(factor))
}

/** a b + c d */
export function dot(a: v128, b: v128, c: v128, d: v128): v128 {
  return add(mul(a, b), mul(c, d))
}

/** a b − c d */
export function cross(a: v128, b: v128, c: v128, d: v128): v128 {
  return sub(mul(a, b), mul(c, d))
}

export function norm(re: v128, im: v128): v128 {
  return dot(re, re, im, im)
}

export function largerMagnitude(largest: v128, x: v128): v128 {
  return f32x4.pmax(largest, f32x4.abs(x))
}

export function laneSum(x: v128): f32 {
  const pairs = add(x, v128.shuffle<f32>(x, x, 2, 3, 0, 1))
  return f32x4.extract_lane(pairs, 0) + f32x4.extract_lane(pairs, 1)
}

export function laneMax(x: v128): f32 {
  const pairs = f32x4.pmax(x, v128.shuffle<f32>(x, x, 2, 3, 0, 1))
  return max(f32x4.extract_lane(pairs, 0), f32x4.extract_lane(pairs, 1))
}

/** Adding this rounds to a whole number, and leaves that number's parity in the lowest bit. */
const ROUNDER: f32 = 12582912
const PI_HIGH: f32 = 3.140625
const PI_LOW: f32 = <f32>(Math.PI - 3.140625)

export function halfTurns(angle: v128): v128 {
  return add(scale(angle, <f32>(1 / Math.PI)), splat(ROUNDER))
}

/** The angle less its half turns: within ± π/2 */
export function reduce(angle: v128, turns: v128): v128 {
  const whole = sub(turns, splat(ROUNDER))
  return sub(sub(angle, scale(whole, PI_HIGH)), scale(whole, PI_LOW))
}

function horner(sum: v128, square: v128, coefficient: f32): v128 {
  return add(mul(sum, square), splat(coefficient))
}

function flipOnOdd(value: v128, turns: v128): v128 {
  return v128.xor(value, i32x4.shl(turns, 31))
}

export function sine(rest: v128, turns: v128): v128 {
  const square = mul(rest, rest)
  let sum = horner(splat(-1.0 / 39916800), square, 1.0 / 362880)
  sum = horner(horner(horner(horner(sum, square, -1.0 / 5040), square, 1.0 / 120), square, -1.0 / 6), square, 1)
  return flipOnOdd(mul(sum, rest), turns)
}

export function cosine(rest: v128, turns: v128): v128 {
  const square = mul(rest, rest)
  let sum = horner(horner(splat(1.0 / 479001600), square, -1.0 / 3628800), square, 1.0 / 40320)
  sum = horner(horner(horner(horner(sum, square, -1.0 / 720), square, 1.0 / 24), square, -0.5), square, 1)
  return flipOnOdd(sum, turns)
}
