// Seeded random designs. The same seed always gives the same design.
import { seededRandom } from '../../src-solver/base/math/random'
import { phaseMatchedPeriod } from '../../src-solver/bench/materials/phase-matching'
import { resolveMaterial } from '../../src-solver/project/materials/resolve'
import { parseProject } from '../../src-solver/project/parse'

const MATERIAL = 'mgo-lithium-niobate'
const PUMP_THZ = 291
/** Half are lines, which most labs use. */
export const KINDS = ['lines', 'chirp-and-delay', 'lines', 'pulse-train', 'lines', 'single-pulse', 'lines', 'spectrum']

/** Each trial has this many seeds of its own, among which it looks for a design that suits it. */
export const DRAWS_PER_TRIAL = 1000

function dice(seed) {
  const { uniform } = seededRandom(seed)
  return {
    between: (low, high) => low + (high - low) * uniform(),
    /** Evenly on a logarithmic scale */
    spread: (low, high) => low * (high / low) ** uniform(),
    chance: (share) => uniform() < share,
    oneOf: (...choices) => choices[Math.floor(uniform() * choices.length)],
  }
}

function periodUm(terahertz) {
  return 1e6 * phaseMatchedPeriod(resolveMaterial({ materials: {} }, MATERIAL, 80), PUMP_THZ * 1e12, terahertz * 1e12)
}

function pulse(kind, terahertz, { between, spread, chance, oneOf }) {
  const durationPs = between(0.15, 0.35) / terahertz
  if (kind === 'single-pulse') return { durationPs }
  if (kind === 'pulse-train') return { durationPs, spacingTHz: terahertz, pulseCount: Math.round(between(3, 12)) }
  if (kind === 'chirp-and-delay') {
    const gddPs2 = (spread(10, 30) * 0.6) / (4 * Math.LN2)
    return { durationPs: 0.6, gddFs2: 1e6 * gddPs2, delayPs: 2 * Math.PI * terahertz * gddPs2 }
  }
  if (kind === 'spectrum') {
    const offsets = Array.from({ length: 61 }, (_, row) => (row - 30) / 10)
    const [width, dip] = [0.27 / durationPs, between(0, 0.6)]
    const power = offsets.map((u) => Math.exp(-u * u * 1.5) * (1 - dip * Math.cos(3 * u)))
    return { durationPs, spectrum: { source: 'drawn', frequencyTHz: offsets.map((u) => PUMP_THZ + u * width), power } }
  }
  const ripple = chance(0.15)
    ? { kind: oneOf('amplitude', 'phase'), depth: between(0.05, 0.3), pitchMm: between(1.5, 3) }
    : undefined
  const third = chance(0.2) ? [{ index: 2, share: between(0.1, 1) }] : []
  const lines = [{ index: 0, share: 1, ripple }, { index: 1, share: between(0.4, 1) }, ...third]
  return { durationPs: spread(30, 400), spacingTHz: terahertz, lines }
}

function relay({ between, chance, oneOf }) {
  const space = (lengthMm) => ({ kind: 'space', lengthMm })
  const lens = (focalLengthMm) => ({ kind: 'lens', focalLengthMm })
  const second = between(350, 600)
  const elements = oneOf(
    [space(between(5, 100))],
    [space(400), lens(400), space(400 + second), lens(second), space(second + between(-20, 20))],
  )
  return {
    compensation: oneOf('none', 'gdd', 'full'),
    extraGddFs2: chance(0.5) ? between(-6000, 6000) : 0,
    ...(chance(0.35) && { elements }),
  }
}

/** One to three stages and a round beam; a third have an aperture that cuts it. */
export function roundDesign(seed, kind, stageCounts = [1, 2, 2, 3]) {
  const draw = dice(seed)
  const { between, spread, chance, oneOf } = draw
  const [terahertz, sigmaMm] = [between(0.2, 0.6), spread(0.8, 6)]
  const apertureMm = chance(1 / 3) ? sigmaMm * between(1.6, 2.8) : undefined
  const crystal = () => ({
    material: MATERIAL,
    lengthMm: kind === 'lines' ? between(5, 30) : between(2, 8),
    periodUm: periodUm(terahertz) * (1 + (chance(0.5) ? between(-0.01, 0.01) : 0)),
    apertureMm,
  })
  return parseProject({
    format: 'terastage',
    version: 2,
    pump: {
      kind,
      frequencyTHz: PUMP_THZ,
      ...pulse(kind, terahertz, draw),
      sigmaMm,
      order: between(1, 6),
      damageFraction: between(0.2, 1),
      curvatureMm: chance(0.15) ? oneOf(-1, 1) * spread(3000, 30_000) : undefined,
    },
    stages: Array.from({ length: oneOf(...stageCounts) }, () => ({ crystal: crystal(), relay: relay(draw) })),
    physics: { terahertzLimitTHz: 4 * terahertz },
  })
}

export const chainDesign = (seed) => roundDesign(seed, 'lines', [2, 3, 4])

/** Two lines as a plane wave, through one to four stages */
export function planeDesign(seed) {
  const draw = dice(seed)
  const { between, spread, oneOf } = draw
  const terahertz = between(0.15, 0.8)
  const stage = () => ({
    crystal: {
      material: MATERIAL,
      lengthMm: between(5, 30),
      periodUm: periodUm(terahertz) * (1 + between(-0.005, 0.005)),
    },
    relay: { ...relay(draw), elements: undefined },
  })
  return parseProject({
    format: 'terastage',
    version: 2,
    pump: {
      frequencyTHz: PUMP_THZ,
      spacingTHz: terahertz,
      durationPs: spread(Math.max(12, 4.5 / terahertz), 120),
      sigmaMm: 5,
      order: 5,
      damageFraction: between(0.3, 1),
    },
    stages: Array.from({ length: oneOf(1, 2, 3, 4) }, stage),
    physics: { geometry: 'plane' },
    numerics: { quality: 'fine' },
  })
}
