import { expect, test } from 'vitest'
import { sum } from '../../../src-solver/base/math/sums'
import { INLINE_TASK } from '../../../src-solver/base/task'
import { framesOf } from '../../../src-solver/bench/imaging'
import { scaleModel } from '../../../src-solver/bench/scale-model'
import { checkedBench } from '../../../src-solver/solve/checked-bench'
import { chooseMethod } from '../../../src-solver/solve/choose-method'
import { correctForDiffraction } from '../../../src-solver/solve/correction'
import { RunProgress } from '../../../src-solver/solve/progress'
import { spectrumBetween } from '../../../src-solver/solve/relit-map'
import { solve } from '../../../src-solver/solve/solve'
import { forecast } from '../../../src-solver/waves/split-step/forecast'
import { PREVIEW, design } from '../designs'

const NARROW = { ...PREVIEW, 'pump.sigmaMm': 2.5, 'stages.*.crystal.lengthMm': 20 }

test('a scale model has the real pump’s rays and walk-off, and a third of its phases', () => {
  const real = checkedBench(design('free-gap', { 'pump.curvatureMm': 20_000 }))
  const benches = [real, scaleModel(real, 3)]
  const [own, scaled] = benches.map(forecast)
  const [last, modelled] = [own, scaled].map(({ stages }) => stages.at(-1))
  expect(modelled.walkOff / last.walkOff).toBeCloseTo(1, 4)
  expect(modelled.after.cascade / last.after.cascade).toBeCloseTo(1 / 3, 4)
  expect(modelled.reach / last.reach).toBeCloseTo(3, 4)
  expect(scaled.beam.focusing / own.beam.focusing).toBeCloseTo(1 / 3, 2)
  const [flight, modelFlight] = benches.map((bench) => framesOf(bench)[0].imaging.flight(bench.pump.centreFrequency))
  expect(modelFlight / flight).toBeCloseTo(1, 6)
})

test('the correction on a scale model is that on the real pump, within its stated error', async () => {
  // Only so narrow a beam has a correction that is larger than a preview's error.
  const bench = checkedBench(design('two-stage', { ...NARROW, 'pump.sigmaMm': 1.5 }))
  const { scheme } = chooseMethod(bench)
  expect(scheme.bearsScale(3)).toBe(true)
  const run = { task: INLINE_TASK, progress: new RunProgress(INLINE_TASK, 1) }
  const correct = (chosen) =>
    correctForDiffraction(run, chosen, bench, { fits: () => true, withViews: false, secondsAfter: 0 })
  const [modelled, real] = [await correct(scheme), await correct({ ...scheme, bearsScale: undefined })]
  const size = Math.abs(real.changes[1])
  expect(size).toBeGreaterThan(modelled.gridError)
  expect(Math.abs(modelled.changes[1] - real.changes[1])).toBeLessThan(Math.min(modelled.gridError, size / 3))
})

test('a beam that an aperture cuts bears no model, since fringes do not scale', () => {
  const bears = (values) => chooseMethod(checkedBench(design('two-stage', values))).scheme.bearsScale(1.5)
  expect([bears(NARROW), bears({ ...NARROW, 'stages.*.crystal.apertureMm': 4 })]).toEqual([true, false])
})

test('a corrected pump’s map has the real frequencies, and adds up to its profile', async () => {
  const { details } = await solve({ project: design('two-stage', NARROW), detail: true })
  const { map, profile, spectrum } = details[1].pumpOut
  const { frequencies, radii, values } = map
  const onAxis = frequencies.map((_, bin) => values[bin * radii.length])
  const mean = (x, y) => sum(x.map((at, bin) => at * y[bin])) / sum(y)
  expect(mean(frequencies, onAxis) / mean(spectrum.x, spectrum.y)).toBeCloseTo(1, 1)
  expect((sum(onAxis) * (frequencies[1] - frequencies[0])) / profile.y[0]).toBeCloseTo(1, 2)
})

test('between two rings, a spectrum moves and keeps its light', () => {
  const [from, to] = [Float64Array.of(0, 0, 0, 0, 1, 0, 0), Float64Array.of(0.75, 0, 0, 0, 0, 0, 0.25)]
  expect([...spectrumBetween(from, to, 0.5)]).toEqual([0, 0, 0.75, 0, 0, 0.25, 0])
  expect([spectrumBetween(from, to, 0), spectrumBetween(from, to, 1)]).toEqual([from, to])
})
