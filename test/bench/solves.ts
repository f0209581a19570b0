import { join } from 'node:path'
import { formatPercent } from '../../src-solver/base/format'
import { PREVIEW, design } from '../solver/designs'
import { builtRelease } from './release'
import { megabytes, seconds, table, times } from './text'
import { warmRuns } from './timing'

const DIFFRACTING = { 'physics.pumpDiffraction': true }
export const DETUNED = { 'stages.1.crystal.periodUm': 376 }
const THREE = design('four-stage-compensated').stages.slice(0, 3)
const square = design('square-crystal')
const TWO_SQUARES = { stages: [{ ...square.stages[0], relay: { compensation: 'gdd' } }, square.stages[0]] }

const error = ({ errorEstimate }) => formatPercent(errorEstimate, 2)

export async function againstRelease() {
  const old = join(builtRelease(), 'out/main/solver-process.js')
  const rows = []
  for (const [name, project, aim] of [
    ['One stage, preview', design('single-stage', PREVIEW), ''],
    ['One stage, standard', design('single-stage'), ''],
    ['Two stages, preview', design('two-stage', PREVIEW), ''],
    ['Two stages, standard', design('two-stage'), '× 4'],
    ['Two stages, one detuned, standard', design('two-stage', DETUNED), '× 4'],
    ['The same, each at its own error', design('two-stage', DETUNED), ''],
    ['Three stages, standard', design('four-stage-compensated', { ...DIFFRACTING, stages: THREE }), '× 4'],
  ]) {
    const [then, now] = await warmRuns([
      { project: { ...project, version: 1 }, solver: old },
      { project, isMatched: aim !== '' },
    ])
    rows.push([
      name,
      `${seconds(now.seconds)}, ${error(now)}`,
      `${seconds(then.seconds)}, ${error(then)}`,
      times(then.seconds / now.seconds),
      aim,
    ])
  }
  return table('Against the first release', ['Design', 'Time and error', 'First release', 'Gain', 'Aim'], rows)
}

async function solveTable(title, runs) {
  const rows = []
  for (const [name, project, aim, options] of runs) {
    const [run] = await warmRuns([{ project, ...options }])
    rows.push([name, seconds(run.seconds), megabytes(run.peakBytes), error(run), aim])
  }
  return table(title, ['Design', 'Time', 'Memory', 'Error', 'Aim'], rows)
}

export function chains() {
  const four = (values) => design('four-stage-compensated', { ...DIFFRACTING, ...values })
  return solveTable('Chains with pump diffraction', [
    ['Four stages, the first number', four(PREVIEW), '3 s', { draft: true }],
    ['Four stages, preview', four(PREVIEW), '15 s'],
    ['Four stages, standard', four({}), '60 s, 1 GB'],
    ['`free-gap`, preview', design('free-gap', PREVIEW), '1 s'],
    ['`free-gap`, standard', design('free-gap'), '5 s, 500 MB'],
  ])
}

export async function cartesian() {
  const points = async (rows) =>
    (await warmRuns([{ project: design('square-crystal', { ...PREVIEW, 'numerics.rows': rows }) }]))[0].seconds
  const solves = await solveTable('In x and y', [
    ['`square-crystal`, preview', design('square-crystal', PREVIEW), '1 s'],
    ['`square-crystal`, standard', square, '8 s'],
    ['Two such stages, standard', design('square-crystal', TWO_SQUARES), '60 s, 1 GB'],
  ])
  return `${solves}\n\nTen times the points (76² against 24²) take ${times((await points(76)) / (await points(24)))} the time; the aim is × 15 at most.`
}
