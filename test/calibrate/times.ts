// How well a run's time is foreseen, before its start and on its way.
import { Cancelled, InputError } from '../../src-solver/base/errors'
import { INLINE_TASK } from '../../src-solver/base/task'
import { withValues } from '../../src-solver/project/paths'
import { stageCache } from '../../src-solver/solve/chain'
import { RunProgress } from '../../src-solver/solve/progress'
import { estimate, solve } from '../../src-solver/solve/solve'
import { DRAWS_PER_TRIAL, KINDS, roundDesign } from './designs'

/** Designs are drawn until one's estimate is in this range, in s. A shorter run would show no time left. */
const ESTIMATES = [1.5, 6]
const GIVE_UP_SECONDS = 40
/** The work that is certain grows by more than this only when a finer or larger grid is taken. */
const NEW_GRID = 1.1

function drawn(trial) {
  for (let seed = trial * DRAWS_PER_TRIAL; ; seed++) {
    const quality = seed % 3 === 0 ? 'preview' : 'standard'
    const project = withValues(roundDesign(seed, KINDS[trial % KINDS.length]), { 'numerics.quality': quality })
    const { seconds } = estimate(project)
    if (seconds >= ESTIMATES[0] && seconds <= ESTIMATES[1]) return { seed, project, before: seconds }
  }
}

export async function timeTrial(trial) {
  const { seed, project, before } = drawn(trial)
  const start = performance.now()
  const elapsed = () => (performance.now() - start) / 1000
  /** For each grid, the time left as first shown, and when that was */
  const grids = [undefined]
  const { expect } = RunProgress.prototype
  RunProgress.prototype.expect = function (seconds) {
    const { total } = this
    expect.call(this, seconds)
    if (this.total > NEW_GRID * total) grids.push(undefined)
  }
  async function checkpoint({ secondsLeft }) {
    if (secondsLeft >= 1) grids[grids.length - 1] ??= { at: elapsed(), left: secondsLeft }
    if (elapsed() > GIVE_UP_SECONDS) throw new Cancelled()
  }
  stageCache.clear()
  let isFinished = true
  try {
    await solve({ project, detail: false }, { ...INLINE_TASK, checkpoint })
  } catch (error) {
    if (!(error instanceof Cancelled || error instanceof InputError)) throw error
    isFinished = false
  } finally {
    RunProgress.prototype.expect = expect
  }
  const seconds = elapsed()
  const overrun = (told) => told && (seconds - told.at) / told.left
  return {
    seed,
    isFinished,
    isRefined: grids.length > 1,
    before: seconds / before,
    first: overrun(grids.find(Boolean)),
    onLastGrid: isFinished ? overrun(grids.at(-1)) : undefined,
  }
}

export function timeFigures(trials) {
  const holding = (some, key) => {
    const ratios = some.map((trial) => trial[key]).filter(Boolean)
    return `${ratios.filter((ratio) => Math.abs(Math.log2(ratio)) <= 1).length} of ${ratios.length}`
  }
  const unrefined = trials.filter(({ isRefined }) => !isRefined)
  const unfinished = trials.filter(({ isFinished }) => !isFinished)
  return [
    `Of ${trials.length} random round designs, each on one core and estimated at ${ESTIMATES.join(' to ')} s, ${trials.length - unrefined.length} had to refine their grids, and ${unfinished.length} were refused or given up after ${GIVE_UP_SECONDS} s.`,
    `Where the first grid sufficed, the estimate before the start held within a factor of two in ${holding(unrefined, 'before')} runs. The time left, as first shown on a run’s last grid, held in ${holding(trials, 'onLastGrid')}.`,
    `Taken for the whole run, however it was refined, the estimate before the start held in ${holding(trials, 'before')}, and the first time left in ${holding(trials, 'first')}.`,
  ].join(' ')
}
