// Four single-precision lanes. Sizes and offsets in these kernels are in bytes.

export const VECTOR: usize = 16

export function splat(x: f32): v128 {
  return f32x4.splat(x)
}

/** A constant from a table. V8 builds a literal anew in every round of a loop, which takes three times as long. */
export function entry(table: usize, index: usize): v128 {
  return v128.load32_splat(table + 4 * index)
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

/** Adding 1.5 × 2²³ rounds to a whole number, and leaves its parity in the lowest bit. Then come 1/π, and π in two parts. */
const REDUCTION = memory.data<f32>([12582912, 0.3183098861837907, 3.140625, 9.67653589793e-4])
/** Taylor coefficients, from the highest power down */
const SINE = memory.data<f32>([-1.0 / 39916800, 1.0 / 362880, -1.0 / 5040, 1.0 / 120, -1.0 / 6, 1])
const COSINE = memory.data<f32>([1.0 / 479001600, -1.0 / 3628800, 1.0 / 40320, -1.0 / 720, 1.0 / 24, -0.5, 1])

export function halfTurns(angle: v128): v128 {
  return add(mul(angle, entry(REDUCTION, 1)), entry(REDUCTION, 0))
}

/** The angle less its half turns: within ± π/2 */
export function reduce(angle: v128, turns: v128): v128 {
  const whole = sub(turns, entry(REDUCTION, 0))
  return sub(sub(angle, mul(whole, entry(REDUCTION, 2))), mul(whole, entry(REDUCTION, 3)))
}

function quintic(table: usize, x: v128): v128 {
  const high = add(mul(add(mul(entry(table, 0), x), entry(table, 1)), x), entry(table, 2))
  return add(mul(add(mul(add(mul(high, x), entry(table, 3)), x), entry(table, 4)), x), entry(table, 5))
}

export function flipOnOdd(value: v128, turns: v128): v128 {
  return v128.xor(value, i32x4.shl(turns, 31))
}

export function sine(rest: v128, turns: v128): v128 {
  return flipOnOdd(mul(quintic(SINE, mul(rest, rest)), rest), turns)
}

export function cosine(rest: v128, turns: v128): v128 {
  const square = mul(rest, rest)
  return flipOnOdd(add(mul(quintic(COSINE, square), square), entry(COSINE, 6)), turns)
}
