// Each trial solves one design several ways, and gives the differences relative to the best stage.
import { Cancelled, InputError } from '../../src-solver/base/errors'
import { largest } from '../../src-solver/base/math/sums'
import { INLINE_TASK } from '../../src-solver/base/task'
import { withValues } from '../../src-solver/project/paths'
import { compareMethods } from '../../src-solver/solve/accuracy'
import { checkedBench } from '../../src-solver/solve/checked-bench'
import { chooseMethod } from '../../src-solver/solve/choose-method'
import { converge, plannedCosts } from '../../src-solver/solve/converge'
import { correctForDiffraction, correctionWork } from '../../src-solver/solve/correction'
import { RunProgress } from '../../src-solver/solve/progress'
import { costOf } from '../../src-solver/solve/run'
import { estimate, solve } from '../../src-solver/solve/solve'
import { summarise } from '../../src-solver/solve/summarise'
import { traceLights } from '../../src-solver/solve/trace'
import { LEVEL_RATIO, MethodInvalid, totalSeconds } from '../../src-solver/waves/marcher'
import { splitStepScheme } from '../../src-solver/waves/split-step/scheme'
import { chainDesign, DRAWS_PER_TRIAL, KINDS, planeDesign, roundDesign } from './designs'
import { timeTrial } from './times'

/** A design is drawn again if the cost model gives its reference more seconds than this, so that the study ends. */
export const MOST_SECONDS = 4

/** A trial whose grids grow far past the cost model's is given up after this much processor time. */
export const GIVE_UP_SECONDS = 25

let trialStart = process.cpuUsage()
const task = {
  ...INLINE_TASK,
  async checkpoint() {
    if (process.cpuUsage(trialStart).user / 1e6 > GIVE_UP_SECONDS) throw new Cancelled()
  },
}
const summaryOf = async (project) => (await solve({ project, detail: false }, task)).summary

export async function runTrial(study, trial) {
  trialStart = process.cpuUsage()
  try {
    return await { error: errorTrial, scale: scaleTrial, beat: beatTrial, time: timeTrial }[study](trial)
  } catch (error) {
    if ([Cancelled, InputError, MethodInvalid].some((kind) => error instanceof kind))
      return { trial, isGivenUp: true, cause: error.message }
    throw error
  }
}

const atQuality = (project, quality) => withValues(project, { 'numerics.quality': quality })

function affordable(trial, draw, seconds) {
  for (let seed = trial * DRAWS_PER_TRIAL; ; seed++) {
    const project = draw(seed)
    if (seconds(project) <= MOST_SECONDS) return { seed, project }
  }
}

function fineScheme(project, treatment, method = estimate(project).method) {
  const bench = checkedBench(atQuality(project, 'fine'))
  return { bench, scheme: splitStepScheme(bench, method, { treatment }) }
}

/** At fine quality, with pump diffraction on the grid itself or left out, and so never by a bound or a correction */
async function solveFinely(project, treatment, method) {
  const { bench, scheme } = fineScheme(project, treatment, method)
  const run = { task, progress: new RunProgress(task, 1) }
  // A reference that is not cheap stops refining, and states the error that it has reached.
  const capped = {
    ...scheme,
    cost: (...grid) => ({
      ...scheme.cost(...grid),
      bytes: scheme.cost(...grid).seconds > 2 * MOST_SECONDS ? Infinity : 0,
    }),
  }
  const { stages, gridError } = await converge(
    { ...run, lights: await traceLights(run, bench, method) },
    capped,
    bench,
    false,
  )
  return { stages: summarise(bench, stages).stages, gridError, leftOut: scheme.leftOut }
}

function difference({ stages }, reference) {
  const truth = reference.stages.map(({ efficiency }) => efficiency)
  return (
    Math.max(...truth.map((efficiency, stage) => Math.abs(stages[stage].efficiency - efficiency))) / Math.max(...truth)
  )
}

async function errorTrial(trial) {
  const kind = KINDS[trial % KINDS.length]
  const { seed, project } = affordable(
    trial,
    (seed) => roundDesign(seed, kind),
    (project) => {
      const { bench, scheme } = fineScheme(project, 'resolved')
      return totalSeconds(plannedCosts(scheme, bench))
    },
  )
  const runs = [await summaryOf(atQuality(project, 'preview')), await summaryOf(atQuality(project, 'standard'))]
  const [reference, plain] = [
    await solveFinely(project, 'resolved', runs[1].method),
    await solveFinely(project, 'left-out', runs[1].method),
  ]
  const [{ steepestMm }] = reference.stages
  return {
    seed,
    kind,
    stages: project.stages.length,
    isCut: project.stages[0].crystal.apertureMm !== undefined,
    referenceError: reference.gridError,
    diffraction: {
      effect: difference(plain, reference),
      bound: plain.leftOut,
      noise: plain.gridError + reference.gridError,
    },
    runs: runs.map((run) => ({
      stated: run.errorEstimate,
      parts: run.errorParts,
      found: difference(run, reference),
      steepestShift: steepestMm && run.stages[0].steepestMm && Math.abs(run.stages[0].steepestMm / steepestMm - 1),
    })),
  }
}

/** @param isModelled whether it may be found on a scale model, or only on the real pump */
export function correctionOf(project, isModelled) {
  const bench = checkedBench(project)
  const { scheme } = chooseMethod(bench)
  return { bench, scheme: isModelled ? scheme : { ...scheme, bearsScale: undefined } }
}

export async function correct({ bench, scheme }, within = task) {
  const run = { task: within, progress: new RunProgress(within, 1) }
  const lights = await traceLights(run, bench, scheme.method)
  // A reference that is not cheap stops refining, and states the error that it has reached.
  const options = { fits: ({ seconds }) => seconds < MOST_SECONDS, withViews: false, secondsAfter: 0 }
  return correctForDiffraction({ ...run, lights }, scheme, bench, options)
}

async function scaleTrial(trial) {
  const { seed, project } = affordable(trial, chainDesign, (project) => {
    const { bench, scheme } = correctionOf(project, true)
    const isModelled = scheme.treatment === 'corrected' && scheme.bearsScale(LEVEL_RATIO)
    if (!isModelled) return Infinity
    return totalSeconds(
      correctionWork({ ...scheme, bearsScale: undefined }, bench)
        .flat()
        .map(costOf),
    )
  })
  const runs = []
  for (const quality of ['preview', 'standard'])
    runs.push(await correct(correctionOf(atQuality(project, quality), true)))
  const reference = await correct(correctionOf(project, false))
  return {
    seed,
    size: largest(reference.changes.map(Math.abs)),
    referenceError: reference.gridError,
    runs: runs.map(({ changes, gridError }) => ({
      stated: gridError,
      found: largest(changes.map((change, stage) => Math.abs(change - reference.changes[stage]))),
    })),
  }
}

async function beatTrial(trial) {
  const byFull = (project) => withValues(project, { 'numerics.method': 'full' })
  const { seed, project } = affordable(trial, planeDesign, (project) => 4 * estimate(byFull(project)).seconds)
  const beat = await summaryOf(project)
  if (beat.method !== 'beat') return { seed }
  return {
    seed,
    stated: beat.errorParts.method,
    found: compareMethods(beat, await summaryOf(byFull(project))).difference,
  }
}
