// How well a run's time is foreseen, before its start and on its way.
import { Cancelled, InputError } from '../../src-solver/base/errors'
import { formatNumber } from '../../src-solver/base/format'
import { INLINE_TASK } from '../../src-solver/base/task'
import { ESTIMATE_SPREAD } from '../../src-solver/base/time-left'
import { median } from '../../src-solver/data/statistics'
import { withValues } from '../../src-solver/project/paths'
import { stageCache } from '../../src-solver/solve/chain'
import { estimate, solve } from '../../src-solver/solve/solve'
import { markdownTable } from '../markdown'
import { DRAWS_PER_TRIAL, KINDS, roundDesign } from './designs'
import { countOf } from './figures'

/** Designs are drawn until one's estimate is in this range, in s. A shorter run would show no time left. */
const ESTIMATES = [1, 3]
/** A run is given up, and counts as a miss, once it has taken this long in s. */
const GIVE_UP_SECONDS = 90

function drawn(trial) {
  for (let seed = trial * DRAWS_PER_TRIAL; ; seed++) {
    const quality = seed % 3 === 0 ? 'preview' : 'standard'
    const project = withValues(roundDesign(seed, KINDS[trial % KINDS.length]), { 'numerics.quality': quality })
    const { seconds, mostSeconds } = estimate(project)
    if (seconds >= ESTIMATES[0] && seconds <= ESTIMATES[1])
      return { seed, project, before: { at: 0, seconds, mostSeconds } }
  }
}

export async function timeTrial(trial) {
  const { seed, project, before } = drawn(trial)
  const start = performance.now()
  const elapsed = () => (performance.now() - start) / 1000
  let firstLeft
  async function checkpoint({ secondsLeft, mostSecondsLeft }) {
    if (secondsLeft >= 1) firstLeft ??= { at: elapsed(), seconds: secondsLeft, mostSeconds: mostSecondsLeft }
    if (elapsed() > GIVE_UP_SECONDS) throw new Cancelled()
  }
  stageCache.clear()
  let isFinished = true
  try {
    await solve({ project, detail: false }, { ...INLINE_TASK, checkpoint })
  } catch (error) {
    if (error instanceof InputError) return { seed, isRefused: true }
    if (!(error instanceof Cancelled)) throw error
    isFinished = false
  }
  const end = elapsed()
  function judged({ at, seconds, mostSeconds }) {
    const [took, longest] = [end - at, Math.max(mostSeconds, ESTIMATE_SPREAD * seconds)]
    return {
      hasBound: mostSeconds > ESTIMATE_SPREAD * seconds,
      overrun: took / seconds,
      width: longest / seconds,
      holds: isFinished && took >= seconds / ESTIMATE_SPREAD && took <= longest,
    }
  }
  return { seed, isFinished, before: judged(before), firstLeft: firstLeft && judged(firstLeft) }
}

export function timeFigures(drawn) {
  const trials = drawn.filter(({ isRefused }) => !isRefused)
  const holding = (told) => countOf(told, ({ holds }) => holds)
  const rows = Object.entries({ before: 'Before the start', firstLeft: 'The first time left' }).map(([key, name]) => {
    const told = trials.flatMap((trial) => trial[key] ?? [])
    const bounded = told.filter(({ hasBound }) => hasBound)
    return [
      name,
      holding(told),
      holding(told.filter(({ hasBound }) => !hasBound)),
      `× ${formatNumber(median(bounded.map(({ width }) => width)), 2)}`,
      countOf(told, ({ overrun }) => Math.abs(Math.log2(overrun)) <= 1),
    ]
  })
  const head = [
    'Estimate',
    'Held',
    'Of those with no bound',
    'Median bound ÷ first figure',
    'The first figure alone held',
  ]
  return [
    `${trials.length} random round designs were solved, each on one core and estimated at ${ESTIMATES.join(' to ')} s. An estimate holds if the run takes from half of its first figure up to twice that, or up to its bound where it gives one. The ${trials.filter(({ isFinished }) => !isFinished).length} that were given up after ${GIVE_UP_SECONDS} s count as misses.`,
    markdownTable(head, rows),
  ].join('\n\n')
}
