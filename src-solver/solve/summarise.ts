import { sum } from '../base/math/sums'
import type { Warning } from '../base/warning'
import type { Bench } from '../bench/bench'
import { combine } from '../bench/coupler/combiner'
import { gddOf } from '../bench/elements/optic'
import { groupVelocityDispersion } from '../bench/materials/dispersion'
import { damageFluence } from '../bench/pump/damage'
import type { SolvedStage } from './chain'
import { passedShare } from './crossover'
import { growthMarks } from './growth-marks'
import { describeLine } from './main-band'
import { readElements } from './readings'
import type { EnergyBudget, StageDetail, StageSummary, Summary } from './result'
import { firstExposure, type Exposure } from './warnings'

export type Yields = Omit<
  Summary,
  'method' | 'methodReason' | 'quality' | 'errorEstimate' | 'errorParts' | 'seconds' | 'solverVersion' | 'warnings'
>

/** A grid holds the pump's energy only to its own accuracy; this scales its energies to the true pump's. */
function gridToTrue({ pump }: Bench, stages: SolvedStage[]): number {
  return pump.energy / stages[0].output.pumpIn
}

const bandEnergy = ({ output }: SolvedStage): number => output.growth.y.at(-1)!

/** The first stage's pump is known exactly; a grid may miss its brightest point. */
export function pumpAtEntry(bench: Bench, stages: SolvedStage[], index: number): Exposure {
  if (index === 0) return firstExposure(bench)
  const { entryFluence: fluence, entryDuration: duration } = stages[index].output
  return { fluence, duration, limit: damageFluence(bench.stages[index].crystal.material, duration) }
}

function averagePower({ repetitionRate }: Bench, energy: number): number | null {
  return repetitionRate === undefined ? null : energy * repetitionRate
}

function summariseStage(
  bench: Bench,
  stages: SolvedStage[],
  index: number,
  delay: number,
): Omit<StageSummary, 'elements'> {
  const stage = stages[index]
  const { output } = stage
  const { pumpIn } = stages[0].output
  const { length, domains } = bench.stages[index].crystal
  const marks = growthMarks(output, domains.length)
  const { transmission } = stage.outcoupled()
  const entry = pumpAtEntry(bench, stages, index)
  const line = describeLine(output.terahertz, bench.designFrequency)
  const watts = (energy: number): number | null => averagePower(bench, energy * gridToTrue(bench, stages))
  const { crystal, relay } = bench.stages[index]
  const isLast = index === stages.length - 1
  return {
    efficiency: bandEnergy(stage) / pumpIn,
    broadbandEfficiency: output.broadband / pumpIn,
    pumpRemaining: output.pumpOut / pumpIn,
    meanFrequencyTHz: line.mean / 1e12,
    bandwidthGHz: line.width / 1e9,
    steepestMm: marks.steepest && marks.steepest * 1e3,
    effectiveLengthMm: marks.effective && marks.effective * 1e3,
    couplerTransmission: transmission,
    terahertzEnergyJ: bandEnergy(stage) * transmission * gridToTrue(bench, stages),
    delayPs: delay * 1e12,
    peakFluenceJPerCm2: entry.fluence / 1e4,
    damageFluenceJPerCm2: entry.limit / 1e4,
    exitFluenceJPerCm2: output.exitFluence / 1e4,
    relayTransmission: stage.losses ? passedShare(stage.losses) : null,
    relayGddFs2: isLast
      ? null
      : 1e30 * sum([relay, ...relay.optics].map((optic) => gddOf(optic, bench.pump.centreFrequency))),
    neededGddFs2:
      -1e30 *
      (groupVelocityDispersion(crystal.material, bench.pump.centreFrequency) * length +
        (stage.outcoupled().pumpExit?.gdd ?? 0)),
    heatLoadW: watts(output.absorbed),
    strayPowerW: watts(output.pumpClipped + output.broadband - bandEnergy(stage) * transmission),
  }
}

function elementLosses(bench: Bench, stages: SolvedStage[]): Summary['elementLosses'] {
  return stages.flatMap(({ output, losses }, index) =>
    (losses?.optics ?? [])
      .filter(({ path }) => bench.stages[index].relay.optics.some((element) => element.path === path))
      .map(({ path, label, lost }) => ({
        path,
        label,
        lostJ: lost * output.pumpOut * gridToTrue(bench, stages),
      })),
  )
}

function energyBudget(bench: Bench, stages: SolvedStage[], combineEfficiency: number): EnergyBudget {
  const total = (term: (stage: SolvedStage, index: number) => number): number =>
    gridToTrue(bench, stages) * sum(stages.map(term))
  const lostFlat = (typed: boolean): number =>
    total(({ output, losses }, index) =>
      losses && typed === (bench.stages[index].relay.transmission !== undefined) ? output.pumpOut * losses.flat : 0,
    )
  const coupled = total((stage) => bandEnergy(stage) * stage.outcoupled().transmission)
  const uses = {
    pumpOutJ: gridToTrue(bench, stages) * stages.at(-1)!.output.pumpOut,
    terahertzOutJ: coupled * combineEfficiency,
    absorbedJ: total(({ output }) => output.absorbed),
    outOfBandJ: total((stage) => Math.max(0, stage.output.broadband - bandEnergy(stage))),
    facesJ: total(bandEnergy) - coupled + total(({ output }) => output.pumpClipped) + lostFlat(false),
    relaysJ: lostFlat(true) + sum(elementLosses(bench, stages).map(({ lostJ }) => lostJ)),
    combinerJ: coupled * (1 - combineEfficiency),
  }
  return { pumpInJ: bench.pump.energy, ...uses, residualJ: bench.pump.energy - sum(Object.values(uses)) }
}

/** The warnings are those of the optics. */
export function summarise(bench: Bench, stages: SolvedStage[], combining = 1): Yields & { warnings: Warning[] } {
  const readings = readElements(bench, stages)
  const combined = combine(stages.map((stage) => stage.outcoupled()))
  const combineEfficiency = Math.min(1, combined.efficiency * combining)
  const budget = energyBudget(bench, stages, combineEfficiency)
  return {
    laserEnergyJ: bench.pump.laserEnergy,
    pumpEnergyJ: bench.pump.energy,
    pumpElements: readings.ofLaser,
    designFrequencyTHz: bench.designFrequency / 1e12,
    stages: stages.map((_, index) => ({
      ...summariseStage(bench, stages, index, combined.delays[index]),
      elements: readings.ofStages[index],
    })),
    combineEfficiency,
    totalEfficiency: budget.terahertzOutJ / bench.pump.energy,
    terahertzEnergyJ: budget.terahertzOutJ,
    averageTerahertzPowerW: averagePower(bench, budget.terahertzOutJ),
    budget,
    elementLosses: elementLosses(bench, stages),
    warnings: readings.warnings,
  }
}

export function detailsOf(bench: Bench, stages: SolvedStage[]): StageDetail[] {
  const amplitude = Math.sqrt(gridToTrue(bench, stages))
  const scaled = (values: Float32Array): Float32Array => values.map((value) => value * amplitude)
  const efficiencies = (energies: Float64Array): Float64Array =>
    energies.map((energy) => energy / stages[0].output.pumpIn)
  return stages.map(({ output: { growth, growthEnvelope: swing, terahertz, grid }, views, light, outcoupled }) => ({
    growth: { x: growth.x.slice(), y: efficiencies(growth.y) },
    ...(swing && { growthEnvelope: { x: swing.x, low: efficiencies(swing.low), high: efficiencies(swing.high) } }),
    terahertz: { ...terahertz, re: scaled(terahertz.re), im: scaled(terahertz.im) },
    ...views!,
    light,
    cut: outcoupled().cut,
    grid,
  }))
}
