import { formatPercent } from '../../src-solver/base/format'
import { median } from '../../src-solver/data/statistics'
import { BEAT_APPROXIMATION } from '../../src-solver/solve/accuracy'
import { NEGLIGIBLE_IN_DRAFT } from '../../src-solver/waves/split-step/diffraction-bound'
import { markdownTable } from '../markdown'
import { GIVE_UP_SECONDS, MOST_SECONDS } from './trials'

const percent = (share) => formatPercent(share, 2)
export const countOf = (items, holds) => `${items.filter(holds).length} of ${items.length}`

function leftOver(drawn) {
  const count = drawn.filter(({ isGivenUp }) => isGivenUp).length
  return count > 0 ? ` Another ${count} were refused, or given up after ${GIVE_UP_SECONDS} s.` : ''
}

export function errorFigures(drawn) {
  const trials = drawn.filter(({ isGivenUp }) => !isGivenUp)
  const rows = ['Preview', 'Standard'].map((quality, index) => {
    const runs = trials.map(({ runs }) => runs[index])
    return [
      quality,
      countOf(runs, ({ found, stated }) => found <= stated),
      median(runs.map(({ found, stated }) => found / stated)).toFixed(2),
      percent(Math.max(0, ...runs.map(({ found, stated }) => found - stated))),
      percent(Math.max(...runs.map(({ steepestShift }) => steepestShift ?? 0))),
    ]
  })
  const skippable = trials.map(({ diffraction }) => diffraction).filter(({ bound }) => bound <= NEGLIGIBLE_IN_DRAFT)
  const share = (holds) => trials.filter(holds).length
  return [
    `Of ${trials.length} round designs, ${share(({ kind }) => kind !== 'lines')} have a pump other than lines, ${share(({ stages }) => stages > 1)} have two or three stages, and ${share(({ isCut }) => isCut)} have an aperture that cuts the beam. The reference is the same design at fine quality with pump diffraction on the grid itself; its own error has a median of ${percent(median(trials.map(({ referenceError }) => referenceError)))}. Only designs whose reference is expected to take under ${MOST_SECONDS} s are drawn, so long chains at the damage limit are not among them.${leftOver(drawn)}`,
    markdownTable(
      [
        'Quality',
        'Stated error covers the true one',
        'Median true ÷ stated',
        'Largest shortfall',
        'Largest shift of L0',
      ],
      rows,
    ),
    `The bound on pump diffraction was low enough to be relied on in ${skippable.length} designs, and held in ${skippable.filter(({ effect, bound, noise }) => effect <= bound + noise).length} of them, within the grids' error.`,
  ].join('\n\n')
}

export function scaleFigures(drawn) {
  const trials = drawn.filter(({ isGivenUp }) => !isGivenUp)
  const rows = ['Preview', 'Standard'].map((quality, index) => {
    const runs = trials.map(({ runs, referenceError }) => ({ ...runs[index], referenceError }))
    return [
      quality,
      countOf(runs, ({ found, stated }) => found <= stated),
      countOf(runs, ({ found, stated, referenceError }) => found <= stated + referenceError),
      percent(median(runs.map(({ found }) => found))),
      percent(Math.max(...runs.map(({ found }) => found))),
    ]
  })
  const sizes = trials.map(({ size }) => size)
  return [
    `In ${trials.length} random chains of two to four stages, the correction has a median of ${percent(median(sizes))} and reaches ${percent(Math.max(...sizes))}. The reference is the correction on the real pump at standard quality, whose own error has a median of ${percent(median(trials.map(({ referenceError }) => referenceError)))}.${leftOver(drawn)}`,
    markdownTable(
      [
        'Quality',
        'Its stated error covers the difference',
        'With the reference’s error',
        'Median difference',
        'Largest',
      ],
      rows,
    ),
  ].join('\n\n')
}

export function beatFigures(trials) {
  const groups = [
    ['Up to 1.5 %', trials.filter(({ stated }) => stated === BEAT_APPROXIMATION)],
    ['1.5 to 3 %', trials.filter(({ stated }) => stated > BEAT_APPROXIMATION)],
  ].filter(([, group]) => group.length > 0)
  return markdownTable(
    ['Spread of group delays ÷ duration', 'Bound covers the difference from full', 'Median difference', 'Largest'],
    groups.map(([name, group]) => {
      const found = group.map(({ found }) => found)
      return [
        name,
        countOf(group, ({ found, stated }) => found <= stated),
        percent(median(found)),
        percent(Math.max(...found)),
      ]
    }),
  )
}
