// Two cores are measured. More are predicted, by the solver's cost model and the serial share as measured on one.
import { formatNumber, formatPercent } from '../../src-solver/base/format'
import { median } from '../../src-solver/data/statistics'
import { checkedBench } from '../../src-solver/solve/checked-bench'
import { chooseMethod } from '../../src-solver/solve/choose-method'
import { outlookOf } from '../../src-solver/solve/converge'
import { secondsAlone, shareOut } from '../../src-solver/solve/cores'
import { estimate, solve } from '../../src-solver/solve/solve'
import { TerahertzWave } from '../../src-solver/waves/split-step/terahertz-wave'
import { design } from '../solver/designs'
import { measureScaling, solving, sweeping } from './scaling'
import { table, times } from './text'
import { fresh } from './timing'

/** One solve in this process, with a clock on the THz step, which every process of a team repeats */
async function profile(project) {
  const measured = { serialSeconds: 0, trades: 0, numbers: 0 }
  const { advance } = TerahertzWave.prototype
  TerahertzWave.prototype.advance = function (...step) {
    const start = performance.now()
    const advanced = advance.apply(this, step)
    measured.trades++
    measured.numbers += this.sourceLength
    measured.serialSeconds += (performance.now() - start) / 1000
    return advanced
  }
  try {
    const { summary } = await solve({ project: fresh(project), detail: false })
    return { ...measured, seconds: summary.seconds }
  } finally {
    TerahertzWave.prototype.advance = advance
  }
}

/** The solver's own model of a team, with no less than the serial share that was measured */
function predictedGain(project, serialShare, cores) {
  const bench = checkedBench(project)
  const outlook = outlookOf(chooseMethod(bench).scheme, bench).map(({ costs, chance }) => ({
    chance,
    costs: costs.map((cost) => ({ ...cost, serialSeconds: Math.max(cost.serialSeconds, serialShare * cost.seconds) })),
  }))
  return secondsAlone(outlook) / shareOut(cores, outlook).seconds
}

async function onTwo(work) {
  const rounds = await measureScaling(work)
  return [
    times(median(rounds.map(({ oneCore, twoCores }) => oneCore / twoCores))),
    times(median(rounds.map(({ oneCore, sideBySide }) => (2 * oneCore) / sideBySide))),
  ]
}

export async function cores() {
  const rows = []
  for (const name of ['two-stage', 'square-crystal']) {
    const cost = await profile(design(name))
    const used = estimate(design(name)).usefulCores
    rows.push([
      `\`${name}\``,
      ...(await onTwo(solving(name))),
      formatPercent(cost.serialSeconds / cost.seconds, 2),
      `${formatNumber((4e-3 * cost.numbers) / cost.trades, 2)} kB`,
      used,
      [2, 8, 32]
        .map((count) => times(predictedGain(design(name), cost.serialSeconds / cost.seconds, Math.min(count, used))))
        .join(', '),
    ])
  }
  rows.push(['A sweep of 32 previews', ...(await onTwo(sweeping)), '', '', '', ''])
  return table(
    'More cores',
    [
      'Work',
      'Two cores',
      'The machine',
      'Serial share',
      'Traffic in a step',
      'Most processes',
      'Prediction for 2, 8 and 32 cores',
    ],
    rows,
  )
}
