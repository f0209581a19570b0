import { describe, expect, test } from 'vitest'
import { padToLanes, RESPONSE } from '../../../src-solver/waves/kernels/kernels'
import { scalarKernels } from '../../../src-solver/waves/kernels/scalar'
import { simdKernels } from '../../../src-solver/waves/kernels/simd'
import { coupledRows } from '../../../src-solver/waves/split-step/pump-wave'
import { besselRings, ringLaplacian } from '../../../src-solver/waves/transverse/rings'
import { design, onePass, relativeError } from '../designs'

const noise = (length, seed, size = 1) => Float32Array.from({ length }, (_, j) => size * Math.sin(seed + j * j * 0.731))

/** Root-mean-square difference, relative to the second array */
function distance(values, reference) {
  let [difference, size] = [0, 0]
  reference.forEach((value, j) => {
    difference += (values[j] - value) ** 2
    size += value ** 2
  })
  expect(size).toBeGreaterThan(0)
  return Math.sqrt(difference / size)
}

const STRENGTH = { kerr: 0.2, cascadeGain: 0.9, kerrGain: 1.1, cascadeDelay: 0.3, kerrDelay: 0.1, kerrLens: true }

/** Rows [first, first + rows) of a beam, with light in the middle eighth of the band */
function makePump(kernels, { points, harmonics = 3, first = 0, allRows = 12, rows = allRows }) {
  const rings = besselRings(1, allRows)
  const mine = (values) => values.slice(first, first + rows)
  const { lower, diagonal, upper } = ringLaplacian(rings, 1 / (allRows + 0.75))
  const pump = kernels.createPump({
    rows,
    points,
    harmonics,
    areas: mine(rings.areas),
    dispersion: Float64Array.from({ length: points }, (_, bin) => 20 * (bin / points - 0.5) ** 2),
    diffraction: {
      lower: mine(lower),
      diagonal: mine(diagonal),
      upper: mine(upper),
      rate: Float64Array.from({ length: points }, (_, bin) => 1 + bin / points),
    },
  })
  const banded = (seed) =>
    noise(points, seed, 2 / Math.sqrt(points)).map((x, bin) => (Math.abs(bin / points - 0.5) < 1 / 16 ? x : 0))
  for (let row = 0; row < rows; row++) pump.setSpectrum(row, banded(first + row), banded(7 * (first + row)))
  const respond = (end, depth, length) => {
    const response = new Float32Array(RESPONSE * points)
    pump.respond(end, depth, length, response)
    return response
  }
  const spectrum = (column) => {
    const [re, im] = [new Float32Array(points), new Float32Array(points)]
    pump.getSpectrum(column, re, im)
    return [...re, ...im]
  }
  const phase = (size) => noise(2 * harmonics * padToLanes(rows), 1, size / harmonics)
  return { pump, spectrum, phase, respond, areas: rings.areas }
}

test.each([
  { points: 32, harmonics: 1 },
  { points: 48, harmonics: 10 },
  { points: 96, harmonics: 7 },
  { points: 128, harmonics: 20, strength: { ...STRENGTH, kerrLens: false } },
  { points: 64, harmonics: 5, strength: { ...STRENGTH, kerrShares: new Float64Array(12).map((_, row) => row / 11) } },
  { points: 256, harmonics: 3, phaseSize: 4 },
  { points: 6144, harmonics: 300 },
  { points: 16384, harmonics: 2 },
])('a whole step agrees with the scalar twin: %o', ({ strength = STRENGTH, phaseSize = 0.3, ...shape }) => {
  const [fast, plain] = [simdKernels, scalarKernels].map((make) => {
    const { pump, spectrum, phase } = makePump(make(), shape)
    pump.diffract(0.7, {})
    const drifted = pump.drift(0.4, phase(phaseSize), strength)
    const power = new Float32Array(shape.points / 2)
    pump.kick(phase(phaseSize), strength, power)
    return { ...drifted, power, spectrum: spectrum(5) }
  })
  for (const key of ['source', 'power', 'spectrum']) expect(distance(fast[key], plain[key]), key).toBeLessThan(2e-5)
  for (const key of ['chirp', 'intensity', 'intensitySquared'])
    expect(relativeError(fast[key], plain[key]), key).toBeLessThan(1e-3)
})

describe.each([simdKernels, scalarKernels])('%o', (make) => {
  test('diffraction keeps the energy, and is the same across a seam between two members', () => {
    const whole = makePump(make(), { points: 48 })
    const energy = () =>
      whole.areas.reduce((sum, area, row) => sum + area * whole.spectrum(row).reduce((s, x) => s + x * x, 0), 0)
    const [before, untouched] = [energy(), whole.spectrum(4)]
    whole.pump.diffract(2, {})
    expect(relativeError(energy(), before)).toBeLessThan(1e-5)
    expect(distance(whole.spectrum(4), untouched)).toBeGreaterThan(0.1)

    const inner = makePump(make(), { points: 48, rows: 5 })
    const outer = makePump(make(), { points: 48, first: 5, rows: 7 })
    const responses = [inner.respond('outer', 5, 2), outer.respond('inner', 7, 2)]
    inner.pump.diffract(2, { outer: responses[1] })
    outer.pump.diffract(2, { inner: responses[0] })
    expect(distance(inner.spectrum(4), whole.spectrum(4))).toBeLessThan(1e-5)
    expect(distance(outer.spectrum(0), whole.spectrum(5))).toBeLessThan(1e-5)
  })

  test.each([0.001, 0.1, 3])(
    'the coupled rows are enough at a seam in a step of %f, and a third of them not',
    (length) => {
      const beam = { points: 48, allRows: 100 }
      const whole = makePump(make(), beam)
      whole.pump.diffract(length, {})
      const errorWith = (depth) => {
        const [inner, outer] = [0, 50].map((first) => makePump(make(), { ...beam, first, rows: 50 }))
        inner.pump.diffract(length, { outer: outer.respond('inner', depth, length) })
        return distance(inner.spectrum(49), whole.spectrum(49))
      }
      const depth = coupledRows(2 * length)
      expect(errorWith(depth)).toBeLessThan(1e-6)
      expect(errorWith(Math.floor(depth / 3))).toBeGreaterThan(2e-6)
    },
  )

  test('a matrix product is right', () => {
    const [left, right] = [noise(4 * 3, 1), noise(2 * 3 * 20, 2)]
    const expected = Array.from({ length: 2 * 4 * 20 }, (_, at) => {
      const [matrix, row, column] = [Math.floor(at / 80), Math.floor(at / 20) % 4, at % 20]
      return [0, 1, 2].reduce((sum, k) => sum + left[3 * row + k] * right[20 * (3 * matrix + k) + column], 0)
    })
    const product = new Float32Array(expected.length)
    make().multiply(product, left, right, 3, 20)
    expect(distance(product, expected)).toBeLessThan(1e-6)
  })
})

test('the THz step agrees with the twin, for slow waves and fast ones', () => {
  const step = {
    modes: 8,
    decay: Float32Array.of(0, 0.2, 3),
    phaseRate: noise(24, 1).map((value, at) => value * 10 ** ((at % 8) - 6)),
    sourceGain: noise(24, 2),
    cascadeGain: Float64Array.of(1, 2, 3),
    source: noise(48, 4),
    pieces: Float32Array.of(0.1, -0.5, 0.3, -0.5, 0.2, 0.1, -0.5),
    piecesInStep: 5,
    band: [0, 2],
  }
  const [fast, plain] = [simdKernels, scalarKernels].map((make) => {
    const filled = { field: noise(48, 3), integrals: noise(96, 5) }
    return { ...filled, ...make().advanceTerahertz({ ...step, ...filled }) }
  })
  for (const key of ['field', 'integrals', 'bandEnergies'])
    expect(distance(fast[key], plain[key]), key).toBeLessThan(2e-6)
  expect(fast.work).toBeCloseTo(plain.work, 4)
})

test.each(['beat', 'full'])('a whole run agrees with the twin: %s', async (base) => {
  const project = design('short-crystal', { 'numerics.steps': 6, 'physics.terahertzLimitTHz': 1 })
  const grid = { step: 0, mesh: -1 }
  const [[fast], [plain]] = [
    await onePass(project, grid, { base }),
    await onePass(project, grid, { base, kernels: scalarKernels }),
  ]
  expect(fast).not.toBe(plain)
  expect(relativeError(fast, plain)).toBeLessThan(1e-5)
})
