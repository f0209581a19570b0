// The exact THz step for one wave and all its radial modes. scalar/terahertz.ts has the equations.
import {
  VECTOR,
  add,
  cosine,
  cross,
  dot,
  halfTurns,
  laneSum,
  mul,
  norm,
  reduce,
  scale,
  sine,
  splat,
  sub,
} from './vector'

/** For each vector of modes: E, F and G, all complex */
const FACTORS: usize = 6 * VECTOR

function fillFactors(table: usize, phaseRate: usize, modes: usize, decay: f32, length: f32): void {
  const re = splat(-decay * length),
    fade = Mathf.exp(-decay * length),
    one = splat(1)
  for (let at: usize = 0; at < modes; at += VECTOR, table += FACTORS) {
    const im = scale(v128.load(phaseRate + at), length),
      turns = halfTurns(im),
      rest = reduce(im, turns)
    const eRe = scale(cosine(rest, turns), fade),
      eIm = scale(sine(rest, turns), fade)
    const inverse = f32x4.div(one, norm(re, im))
    let fRe = mul(dot(sub(eRe, one), re, eIm, im), inverse),
      fIm = mul(cross(eIm, re, sub(eRe, one), im), inverse)
    let gRe = mul(dot(sub(fRe, one), re, fIm, im), inverse),
      gIm = mul(cross(fIm, re, sub(fRe, one), im), inverse)

    // Near zero those quotients lose their digits, and the series takes over.
    const small = f32x4.lt(norm(re, im), splat(0.25))
    if (v128.any_true(small)) {
      let sumRe = one,
        sumIm = splat(0)
      for (let order: f32 = 8; order > 2; order--) {
        const nextRe = add(one, scale(cross(sumRe, re, sumIm, im), 1 / order))
        sumIm = scale(dot(sumRe, im, sumIm, re), 1 / order)
        sumRe = nextRe
      }
      gRe = v128.bitselect(scale(sumRe, 0.5), gRe, small)
      gIm = v128.bitselect(scale(sumIm, 0.5), gIm, small)
      fRe = v128.bitselect(add(one, cross(gRe, re, gIm, im)), fRe, small)
      fIm = v128.bitselect(dot(gRe, im, gIm, re), fIm, small)
    }
    v128.store(table, eRe)
    v128.store(table, eIm, 16)
    v128.store(table, scale(fRe, length), 32)
    v128.store(table, scale(fIm, length), 48)
    v128.store(table, scale(gRe, length * length), 64)
    v128.store(table, scale(gIm, length * length), 80)
  }
}

/** Crosses one piece of a domain, and gives Σ |e|² after it. */
function crossPiece(field: usize, drive: usize, integral: usize, table: usize, modes: usize, sign: f32): f32 {
  let energy = splat(0)
  const signs = splat(sign)
  for (let at: usize = 0; at < modes; at += VECTOR, table += FACTORS) {
    const re = v128.load(field + at),
      im = v128.load(field + modes + at)
    const driveRe = v128.load(drive + at),
      driveIm = v128.load(drive + modes + at)
    const fRe = mul(signs, v128.load(table, 32)),
      fIm = mul(signs, v128.load(table, 48))
    const gRe = v128.load(table, 64),
      gIm = v128.load(table, 80)
    const addedRe = add(cross(fRe, re, fIm, im), cross(gRe, driveRe, gIm, driveIm))
    const addedIm = add(dot(fRe, im, fIm, re), dot(gRe, driveIm, gIm, driveRe))
    v128.store(integral + at, add(v128.load(integral + at), addedRe))
    v128.store(integral + modes + at, add(v128.load(integral + modes + at), addedIm))
    const eRe = v128.load(table),
      eIm = v128.load(table, 16)
    const nextRe = add(cross(eRe, re, eIm, im), cross(fRe, driveRe, fIm, driveIm))
    const nextIm = add(dot(eRe, im, eIm, re), dot(fRe, driveIm, fIm, driveRe))
    v128.store(field + at, nextRe)
    v128.store(field + modes + at, nextIm)
    energy = add(energy, norm(nextRe, nextIm))
  }
  return laneSum(energy)
}

let modes: usize = 0
let pieces: usize = 0
let pieceCount: usize = 0
let piecesInStep: usize = 0
let work: usize = 0

/** `workArea` has room for 16 values for each mode. */
export function setPieces(modeCount: usize, list: usize, count: usize, inStep: usize, workArea: usize): void {
  modes = 4 * modeCount
  pieces = list
  pieceCount = count
  piecesInStep = inStep
  work = workArea
}

/** Adds each piece's energy to `energies` unless that is 0, and gives the source's work. */
export function advanceWave(
  decay: f32,
  cascadeGain: f32,
  phaseRate: usize,
  sourceGain: usize,
  field: usize,
  source: usize,
  integral: usize,
  nextIntegral: usize,
  energies: usize,
): f64 {
  const drive = work,
    ahead = work + 2 * modes,
    positive = work + 4 * modes,
    negative = work + 10 * modes
  for (let at: usize = 0; at < modes; at += VECTOR) {
    v128.store(drive + at, mul(v128.load(sourceGain + at), v128.load(source + modes + at)))
    v128.store(drive + modes + at, f32x4.neg(mul(v128.load(sourceGain + at), v128.load(source + at))))
  }

  // Whole domains recur, so the factors of the last piece of each sign are kept.
  let lastPositive: f32 = 0,
    lastNegative: f32 = 0
  for (let piece: usize = 0; piece < pieceCount; piece++) {
    const length = load<f32>(pieces + 4 * piece),
      table = length > 0 ? positive : negative
    if (length !== (length > 0 ? lastPositive : lastNegative)) fillFactors(table, phaseRate, modes, decay, abs(length))
    if (length > 0) lastPositive = length
    else lastNegative = length

    const sign: f32 = length > 0 ? 1 : -1
    if (piece === piecesInStep) {
      for (let at: usize = 0; at < 2 * modes; at += VECTOR) v128.store(ahead + at, v128.load(field + at))
    }
    if (piece >= piecesInStep) crossPiece(ahead, drive, nextIntegral, table, modes, sign)
    else {
      const energy = crossPiece(field, drive, integral, table, modes, sign)
      if (energies) store<f64>(energies + 8 * piece, load<f64>(energies + 8 * piece) + energy)
    }
  }

  let done = splat(0)
  for (let at: usize = 0; at < 2 * modes; at += VECTOR) {
    done = add(done, mul(v128.load(drive + at), v128.load(integral + at)))
    v128.store(integral + at, scale(v128.load(integral + at), cascadeGain))
    v128.store(nextIntegral + at, scale(v128.load(nextIntegral + at), cascadeGain))
  }
  return 2 * <f64>laneSum(done)
}
