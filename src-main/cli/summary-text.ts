import { formatBytes, formatDuration, formatNumber, formatPercent, formatSi } from '../../src-solver/base/format'
import { orUpTo } from '../../src-solver/base/time-left'
import { METHOD_NAMES } from '../../src-solver/solve/accuracy'
import type { RunResult, StageSummary, Summary } from '../../src-solver/solve/result'
import { budgetPlot, SHARES } from '../../src-solver/views/efficiency'
import { errorSentences, readingText, yieldReadings } from '../../src-solver/views/error-text'
import { laserText } from '../../src-solver/views/laser-text'
import type { TableCell } from '../../src-solver/views/table'
import { damageRules, depthText, elementLossTable } from '../../src-solver/views/yields'
import type { PoolEstimate } from '../pool/solve-on'
import { formatTable, printable } from './output'

export function estimateText({ method, sharedSeconds, mostSharedSeconds, bytes, cores }: PoolEstimate): string {
  const time = `${formatDuration(sharedSeconds)} on ${cores === 1 ? 'one core' : `${cores} cores`}`
  return `The ${method} method needs ${formatBytes(bytes)} of memory and about ${time}${orUpTo(sharedSeconds, mostSharedSeconds)}.`
}

export function summaryText(result: RunResult): string {
  const { project, summary } = result
  const parts = [
    printable(project.name),
    `Laser: ${laserText(project)}`,
    totals(result),
    stageTable(summary.stages),
    [benchTable(summary), ...damageRules(project)].join('\n'),
    budgetTable(result),
  ]
  return [...parts.filter(Boolean), provenance(summary)].join('\n\n')
}

function totals(result: RunResult): string {
  const { pumpEnergyJ, combineEfficiency, stages, averageTerahertzPowerW: power } = result.summary
  return formatTable([
    ...yieldReadings(result).map((reading) => [reading.label, readingText(reading)]),
    ...(power === null ? [] : [['Average THz power', formatSi(power, 'W')]]),
    ...(stages.length > 1 ? [['Combiner', formatPercent(combineEfficiency)]] : []),
    ['Pump energy', formatSi(pumpEnergyJ, 'J')],
  ])
}

function stageTable(stages: StageSummary[]): string {
  return formatTable([
    ['Stage', 'Efficiency', 'f / THz', 'L0 / mm', 'Leff / mm', 'Pump left', 'Coupler', 'THz out'],
    ...stages.map((stage, index) => [
      String(index + 1),
      formatPercent(stage.efficiency),
      formatNumber(stage.meanFrequencyTHz, 4),
      depthText(stage.steepestMm) ?? '–',
      depthText(stage.effectiveLengthMm) ?? '–',
      formatPercent(stage.pumpRemaining),
      formatPercent(stage.couplerTransmission),
      formatSi(stage.terahertzEnergyJ, 'J'),
    ]),
  ])
}

/** What each stage asks of its relay and its cryostat */
function benchTable({ stages, averageTerahertzPowerW }: Summary): string {
  const hasRate = averageTerahertzPowerW !== null
  return formatTable([
    [
      'Stage',
      'Line width',
      'Of damage limit',
      'GDD needed / fs²',
      'GDD supplied / fs²',
      ...(hasRate ? ['Heat', 'Stray light'] : []),
    ],
    ...stages.map((stage, index) => [
      String(index + 1),
      `${formatNumber(stage.bandwidthGHz)} GHz`,
      formatPercent(stage.peakFluenceJPerCm2 / stage.damageFluenceJPerCm2, 2),
      formatNumber(stage.neededGddFs2),
      formatNumber(stage.relayGddFs2),
      ...(hasRate ? [formatSi(stage.heatLoadW, 'W'), formatSi(stage.strayPowerW, 'W')] : []),
    ]),
  ])
}

function budgetTable(result: RunResult): string {
  const { title, value, bars } = budgetPlot(result)
  const line = (name: string, energy: TableCell): string[] => [name, `${formatNumber(Number(energy))} ${value.unit}`]
  const elements = elementLossTable(result)?.rows.map(([name, energy]) => line(`  ${printable(String(name))}`, energy))
  const lines = bars.flatMap((bar) => [line(bar.name, bar.value), ...((bar.name === SHARES.relaysJ && elements) || [])])
  return formatTable([[title, ''], ...lines])
}

function provenance(summary: Summary): string {
  const { method, methodReason, quality, seconds } = summary
  const run = `${METHOD_NAMES[method]} method, ${quality} quality, ${formatDuration(seconds)}. ${methodReason}`
  return [run, ...errorSentences(summary)].join('\n')
}
