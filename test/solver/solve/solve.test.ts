import { describe, expect, test } from 'vitest'
import { Cancelled, InputError } from '../../../src-solver/base/errors'
import { INLINE_TASK } from '../../../src-solver/base/task'
import { withValues } from '../../../src-solver/project/paths'
import { compareMethods } from '../../../src-solver/solve/accuracy'
import { stageCache } from '../../../src-solver/solve/chain'
import { estimate, solve } from '../../../src-solver/solve/solve'
import { PLANE, PREVIEW, design, relativeError, summaryOf } from '../designs'
import { teamsInProcess } from '../teams'

const QUICK = { ...PLANE, ...PREVIEW }
const twoShortStages = (values) => design('two-stage', { ...QUICK, 'stages.*.crystal.lengthMm': 12, ...values })
const codes = async (project) => (await summaryOf(project)).warnings.map(({ code }) => code)

async function progressOf(project) {
  const seen = []
  await solve({ project, detail: false }, { ...INLINE_TASK, checkpoint: async (progress) => void seen.push(progress) })
  return seen
}

async function solveAsTeam(project, size) {
  const members = teamsInProcess(size).map((team) => solve({ project, detail: true }, { ...INLINE_TASK, team }))
  return (await Promise.all(members))[0]
}

test.each([
  ['short-pump', {}, 2],
  ['short-crystal', { 'numerics.method': 'full' }, 2],
  ['short-crystal', { 'numerics.rows': 190, 'physics.terahertzLimitTHz': 1 }, 3],
])('a team gives the result of one process: %s %o', async (name, values, size) => {
  const project = design(name, { ...PREVIEW, ...values })
  const [alone, shared] = [await solve({ project, detail: true }), await solveAsTeam(project, size)]
  expect(relativeError(shared.summary.totalEfficiency, alone.summary.totalEfficiency)).toBeLessThan(1e-5)
  const [own, theirs] = [alone, shared].map(({ details }) => details[0].pumpOut)
  own.profile.y.forEach((fluence, row) =>
    expect(Math.abs(theirs.profile.y[row] - fluence)).toBeLessThan(1e-4 * own.profile.y[0]),
  )
  expect(theirs.map.values.length).toBe(own.map.values.length)
})

test('stages before an edited one are not solved again, and the result is that of a fresh run', async () => {
  const project = twoShortStages()
  stageCache.clear()
  expect((await progressOf(project)).some(({ label }) => label.startsWith('Stage 1'))).toBe(true)
  for (const edit of [{ 'stages.1.crystal.lengthMm': 14 }, { 'stages.0.relay.extraGddFs2': -2000 }]) {
    const edited = withValues(project, edit)
    expect(new Set((await progressOf(edited)).map(({ label }) => label.slice(0, 7)))).toEqual(new Set(['Stage 2']))
    const reused = await summaryOf(edited)
    stageCache.clear()
    expect((await summaryOf(edited)).stages).toEqual(reused.stages)
  }
})

test('a draft is far cheaper than a preview whose pump diffraction bears no scale model', () => {
  const project = design('two-stage', {
    ...PREVIEW,
    'stages.1.crystal.periodUm': 376,
    'stages.*.crystal.apertureMm': 10,
  })
  expect(estimate(project, { draft: true }).seconds).toBeLessThan(estimate(project).seconds / 2)
})

test('a draft leaves out the pump diffraction that a preview needs, and its error covers the difference', async () => {
  const project = design('two-stage', { ...PREVIEW, 'stages.1.crystal.periodUm': 376 })
  expect(estimate(project, { draft: true }).seconds).toBeLessThan(estimate(project).seconds)
  const [{ summary: draft }, preview] = [await solve({ project, detail: false, draft: true }), await summaryOf(project)]
  expect(compareMethods(draft, preview).difference).toBeLessThan(draft.errorEstimate)
  expect(draft.warnings).toMatchObject([
    { code: 'not-converged', message: expect.stringContaining('pump diffraction') },
  ])
  expect(preview.warnings).toEqual([])
})

test('two stages at standard quality can use eight cores, and one at preview takes one', () => {
  expect(estimate(design('two-stage')).usefulCores).toBeGreaterThanOrEqual(8)
  expect(estimate(design('single-stage', PREVIEW)).usefulCores).toBe(1)
})

test('a team of eight gives the result of one process, with pump diffraction as a correction', async () => {
  const values = {
    'pump.sigmaMm': 1.8,
    'stages.*.crystal.lengthMm': 12,
    'stages.1.crystal.periodUm': 378,
    'physics.terahertzLimitTHz': 0.7,
  }
  const project = design('two-stage', { ...PREVIEW, ...values })
  const [alone, shared] = [await summaryOf(project), (await solveAsTeam(project, 8)).summary]
  expect(alone.errorParts.leftOut).toBe(0)
  expect(relativeError(shared.totalEfficiency, alone.totalEfficiency)).toBeLessThan(1e-4)
})

test('a team of two makes a draft’s passes side by side, and gives the result of one process', async () => {
  const request = { project: design('two-stage', PREVIEW), detail: true, draft: true }
  const alone = await solve(request)
  stageCache.clear()
  const labels = [new Set(), new Set()]
  const members = teamsInProcess(2).map((team) =>
    solve(request, { ...INLINE_TASK, team, checkpoint: async ({ label }) => void labels[team.rank].add(label) }),
  )
  const [shared] = await Promise.all(members)
  expect(labels.map((seen) => seen.has('Stage 2 of 2'))).toEqual([true, false])
  expect(labels.map((seen) => seen.has('Stage 2 of 2, coarse grid'))).toEqual([false, true])
  expect(shared.summary.stages).toEqual(alone.summary.stages)
  expect(shared.details[1].pumpOut).toEqual(alone.details[1].pumpOut)
})

test('an estimate’s bound grows with what makes a run refine', () => {
  const overrun = (project) => estimate(project).mostSeconds / estimate(project).seconds
  expect(overrun(design('short-crystal', PREVIEW))).toBeLessThan(2)
  expect(overrun(design('four-stage-compensated', { 'physics.pumpDiffraction': true }))).toBeGreaterThan(8)
})

test('a cancelled run stops, and leaves nothing wrong behind', async () => {
  const project = twoShortStages({ 'pump.durationPs': 140 })
  let calls = 0
  const checkpoint = async () => {
    if (++calls === 12) throw new Cancelled()
  }
  await expect(solve({ project, detail: false }, { ...INLINE_TASK, checkpoint })).rejects.toThrow(Cancelled)
  const after = await summaryOf(project)
  stageCache.clear()
  expect((await summaryOf(project)).stages).toEqual(after.stages)
})

test('the budget closes with losses at faces, in a relay and in the combiner', async () => {
  const [typed, fromFaces] = [0.8, undefined].map((share) => twoShortStages({ 'stages.0.relay.transmission': share }))
  for (const project of [typed, fromFaces]) {
    const { budget, stages, pumpEnergyJ } = await summaryOf(project)
    expect(Math.abs(budget.residualJ) / pumpEnergyJ).toBeLessThan(1e-4)
    expect(Math.min(budget.absorbedJ, budget.facesJ, budget.combinerJ)).toBeGreaterThan(0)
    expect(budget.relaysJ / pumpEnergyJ).toBeCloseTo(project === typed ? 0.2 * stages[0].pumpRemaining : 0, 9)
    expect(stages[0].relayTransmission).toBeLessThan(0.999)
  }
})

test('cancelling the crystal’s dispersion by hand is the same as compensating it', async () => {
  const compensated = await summaryOf(twoShortStages())
  const byHand = (extra) =>
    summaryOf(twoShortStages({ 'stages.0.relay.compensation': 'none', 'stages.0.relay.extraGddFs2': extra }))
  const second = ({ stages }) => stages[1].efficiency
  expect(relativeError(second(await byHand(-251.7 * 12)), second(compensated))).toBeLessThan(2e-4)
  expect(relativeError(second(await byHand(251.7 * 12)), second(compensated))).toBeGreaterThan(0.01)
})

test.each([
  'cascading',
  'selfPhaseModulation',
  'selfSteepening',
  'selfFocusing',
  'dispersion',
  'pumpDiffraction',
  'terahertzDiffraction',
  'terahertzAbsorption',
])('the switch for %s has an effect', async (effect) => {
  const efficiency = async (on) =>
    (await summaryOf(design('short-crystal', { [`physics.${effect}`]: on }))).totalEfficiency
  expect(relativeError(await efficiency(false), await efficiency(true))).toBeGreaterThan(2e-5)
})

test.each([
  { 'pump.lines': [{ index: 0, share: 1 }] },
  { 'materials.niobate.chi2PmPerV': 0 },
  { 'stages.0.relay.transmission': 0 },
])('a design with a stage that makes no THz gives zeros, never NaN: %o', async (values) => {
  const { summary, details } = await solve({ project: twoShortStages(values), detail: true })
  expect(summary.stages[1].efficiency).toBeLessThan(1e-12)
  expect(summary.stages[1].steepestMm).toBeNull()
  expect(details[1].pumpOut.spectrum.y.every(Number.isFinite)).toBe(true)
})

test.each([1, 2, 3.3, 5, 6.5])('a crystal of %f mm is too short to show L0 or Leff', async (length) => {
  const [stage] = (await summaryOf(design('plane-wave', { ...PREVIEW, 'stages.0.crystal.lengthMm': length }))).stages
  expect([stage.steepestMm, stage.effectiveLengthMm]).toEqual([null, null])
})

describe('the method', () => {
  const shortEnvelope = { ...QUICK, 'pump.durationPs': 6, 'pump.peakFluenceJPerCm2': 0.1 }
  const stretched = { 'pump.durationPs': 30, 'pump.damageFraction': 1, 'stages.0.relay.extraGddFs2': 2e5 }

  test('is full where the envelope is short, and asking for beat is refused with the reason', async () => {
    expect(estimate(design('short-crystal', shortEnvelope))).toMatchObject({
      method: 'full',
      methodReason: expect.stringMatching(/1.8 beat/),
    })
    expect(() => estimate(design('short-crystal', { ...shortEnvelope, 'numerics.method': 'beat' }))).toThrow(
      /1.8 beat periods/,
    )
  })

  test('turns to full where dispersion turns out to pull the pump apart', async () => {
    const summary = await summaryOf(twoShortStages(stretched))
    expect(summary.method).toBe('full')
    expect(summary.methodReason).toMatch(/group delays/)
    expect(summary.stages[1].damageFluenceJPerCm2).not.toBeCloseTo(summary.stages[0].damageFluenceJPerCm2, 3)
    await expect(summaryOf(twoShortStages({ ...stretched, 'numerics.method': 'beat' }))).rejects.toThrow(InputError)
  })

  test('must be direct for a dielectric wall', () => {
    const walled = { 'stages.0.crystal.apertureMm': 2, 'stages.0.crystal.boundary': 'dielectric' }
    expect(() => estimate(design('short-crystal', walled))).toThrow(/only the direct method/)
  })
})

test('a job too big for memory is refused before any work, with what to change', async () => {
  const project = design('single-stage', { 'numerics.rows': 8000, 'numerics.cells': 512, 'numerics.points': 2 ** 20 })
  await expect(summaryOf(project)).rejects.toThrow(/needs about .* memory.*numerics\.points \(now 1048576\)/)
})

describe('warnings', () => {
  test('a sound design has none', async () => {
    expect(await codes(twoShortStages())).toEqual([])
  })

  test('a grid that is held too coarse is not passed off as converged', async () => {
    expect(await codes(design('plane-wave', { 'numerics.points': 128 }))).toEqual(
      expect.arrayContaining(['not-converged', 'spectrum-at-edge']),
    )
    expect(await codes(design('plane-wave', { 'numerics.steps': 3 }))).toContain('not-converged')
    expect(await codes(design('plane-wave', { 'numerics.cells': 4 }))).toContain('not-converged')
  })

  test('fluence above the damage limit is named at each stage', async () => {
    const { warnings } = await summaryOf(twoShortStages({ 'pump.peakFluenceJPerCm2': 1 }))
    const damaged = warnings.filter(({ code }) => code === 'above-damage-fluence')
    expect(damaged.map(({ message }) => message.slice(0, 7))).toEqual(['Stage 1', 'Stage 2'])
  })

  test('a pump that focuses past the damage limit inside the crystal is named', async () => {
    const focused = { 'pump.damageFraction': 0.9, 'pump.order': 1, 'pump.curvatureMm': -15 }
    expect(await codes(design('short-crystal', { ...PREVIEW, ...focused }))).toContain('focuses-above-damage-fluence')
  })

  test('a period far from phase matching names the one that matches', async () => {
    const { warnings } = await summaryOf(twoShortStages({ 'stages.1.crystal.periodUm': 400 }))
    expect(warnings).toMatchObject([
      { code: 'not-phase-matched', path: 'stages.1.crystal.periodUm', message: expect.stringMatching(/374\.\d+ µm/) },
    ])
  })

  test.each([0, 1])('a duty cycle of %i is named as no poling at all', async (duty) => {
    const { warnings } = await summaryOf(twoShortStages({ 'stages.1.crystal.duty': duty }))
    expect(warnings).toContainEqual(
      expect.objectContaining({ code: 'not-phase-matched', path: 'stages.1.crystal.duty' }),
    )
  })

  test('a prism’s material is not used outside its range in silence', async () => {
    const { warnings } = await summaryOf(twoShortStages({ 'stages.1.coupler.material': 'fused-silica' }))
    expect(warnings).toMatchObject([{ code: 'material-out-of-range', path: 'stages.1.coupler.material' }])
  })

  test('a built-in material is not used outside its range in silence', async () => {
    const values = {
      'stages.0.crystal.material': 'lithium-niobate',
      'pump.spacingTHz': 2,
      'stages.0.crystal.periodUm': 53,
    }
    expect(await codes(design('short-crystal', { ...QUICK, ...values }))).toContain('material-out-of-range')
  })
})
