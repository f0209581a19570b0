import type { EnergyBudget, StageSummary, Summary } from '../../src-solver/system/result'
import type { PoolEstimate } from '../pool/solve-on'
import { formatDuration, formatTable, printable } from './output'

const formatNumber = (value: number | null, digits = 3): string => (value === null ? '–' : value.toPrecision(digits))
const formatPercent = (fraction: number, digits = 3): string => `${formatNumber(100 * fraction, digits)} %`

export function estimateText({ method, seconds, bytes, cores }: PoolEstimate): string {
  const where = cores === 1 ? 'one core' : `${cores} cores`
  return `The ${method} method will take about ${formatDuration(seconds / cores)} on ${where}, and ${Math.ceil(bytes / 1e6)} MB.`
}

export function summaryText(name: string, summary: Summary): string {
  return [
    printable(name),
    stageTable(summary.stages),
    totals(summary),
    budgetTable(summary.budget),
    provenance(summary),
  ]
    .filter(Boolean)
    .join('\n\n')
}

function stageTable(stages: StageSummary[]): string {
  return formatTable([
    ['Stage', 'Efficiency', 'f / THz', 'L0 / mm', 'Leff / mm', 'Pump left', 'Coupler', 'THz out / mJ'],
    ...stages.map((stage, index) => [
      String(index + 1),
      formatPercent(stage.efficiency),
      formatNumber(stage.meanFrequencyTHz, 4),
      formatNumber(stage.steepestMm),
      formatNumber(stage.effectiveLengthMm),
      formatPercent(stage.pumpRemaining),
      formatPercent(stage.couplerTransmission),
      formatNumber(1e3 * stage.terahertzEnergyJ),
    ]),
  ])
}

function totals(summary: Summary): string {
  return formatTable([
    ['Pump energy', `${formatNumber(summary.pumpEnergyJ)} J`],
    ...(summary.stages.length > 1 ? [['Combiner', formatPercent(summary.combineEfficiency)]] : []),
    ['THz energy', `${formatNumber(1e3 * summary.terahertzEnergyJ)} mJ`],
    ['Total efficiency', formatPercent(summary.totalEfficiency)],
  ])
}

const BUDGET_TERMS: Record<Exclude<keyof EnergyBudget, 'pumpInJ'>, string> = {
  pumpOutJ: 'Pump out',
  terahertzOutJ: 'THz out',
  absorbedJ: 'THz absorbed',
  outOfBandJ: 'THz outside the band',
  facesJ: 'Lost at faces',
  relaysJ: 'Lost in relays',
  combinerJ: 'Lost in the combiner',
  residualJ: 'Not accounted for',
}

function budgetTable(budget: EnergyBudget): string {
  const terms = Object.entries(BUDGET_TERMS) as [keyof EnergyBudget, string][]
  const share = (joules: number): string => `${Number(((100 * joules) / budget.pumpInJ).toFixed(3)).toFixed(3)} %`
  return formatTable([['Energy budget', 'of the pump'], ...terms.map(([key, label]) => [label, share(budget[key])])])
}

function provenance({ method, methodReason, quality, errorEstimate, seconds }: Summary): string {
  const error = errorEstimate === null ? 'not measured' : formatPercent(errorEstimate, 2)
  return `Method: ${method}. ${methodReason}\nQuality: ${quality}; grid error ${error}. Solved in ${formatDuration(seconds)}.`
}
