// What a pass takes. The rates were fitted to runs on one core; `npm run calibrate` says how well the estimates hold.
import { TWO_PI } from '../../base/constants'
import { largest, sum } from '../../base/math/sums'
import type { Bench } from '../../bench/bench'
import { ERROR_BOUND } from '../../project/solver-schema'
import { peakBytes, totalSeconds, type Cost } from '../marcher'
import { bandFor, LEAST_RUNS } from './band'
import type { DiffractionBound } from './diffraction-bound'
import type { Forecast, StageForecast } from './forecast'
import type { Grid } from './grid'
import { coupledRows } from './pump-wave'
import { FLIGHT_STEP } from './relaying'
import { LEAST_STEPS, MOST_DIFFRACTION, stepsToDiffract } from './step-control'

/** In one step: for a point of the pump, for its diffraction, for a product, and for a THz amplitude in one domain */
const SECONDS = { point: { beat: 19e-9, full: 36e-9 }, diffraction: 3.8e-9, product: 1e-9, amplitude: 3e-9 }
/** To set a stage up and to measure its pump: for each point, for each bin, and besides */
const SETUP_SECONDS = { point: 180e-9, bin: 2e-6, stage: 4e-3 }
/** The pump three times over at eight bytes a point; tables for each bin; a THz amplitude with its work space; a matrix entry */
const BYTES = { point: 24, bin: 250, amplitude: 100, product: 24 }
/** At level 0: the steps of a smooth pump, and those for each spike weight × bandwidth × √(GDD × Kerr phase) */
const STEPS = { smooth: 10, spikes: 0.154 }
/** On average along a crystal, the pump fills this share of the band that is forecast for its end. */
const MEAN_BAND = 0.55
/** The tables of a step cost as much as this many columns of the pump, or domains of the THz. */
const TABLES = { pump: 2, terahertz: 4 }
/**
 * To send one step's part to another process, and to wait for its own: for the message, and for each number in it. The
 * first is about what a virtual server takes; the benchmark sets the gain that they predict for two cores beside the measured one.
 */
const TRADE_SECONDS = { message: 300e-6, number: 6e-9 }

/** Light at half the pump's frequency diffracts this much faster. */
const REDDEST = 2

/** In each time slice, whose spectrum spreads about as far as its field is strong. `halfBand` is in Hz. */
function pointsOf(bench: Bench, grid: Grid, halfBand: number): Float64Array {
  return grid.cellTimes.map((time) => {
    const field = grid.base === 'beat' ? 4 ** -((time / bench.pump.duration) ** 2) : 1
    const bins = (field * halfBand) / grid.binWidth
    return bandFor(bench, grid, -bins, bins).points
  })
}

/** As step-control.ts would choose them for the forecast pump */
function stepsOf({ numerics, physics }: Bench, grid: Grid, stage: StageForecast): number {
  const gdd = physics.dispersion ? stage.gdd : 0
  const spikes = TWO_PI * stage.halfBand * Math.sqrt(Math.abs(gdd) * (stage.after.kerr - stage.before.kerr))
  return (
    numerics.steps ??
    Math.max(
      grid.stepFineness * Math.hypot(STEPS.smooth, STEPS.spikes * grid.spikeWeight * spikes),
      stepsToDiffract(grid, stage.reach / 2),
    )
  )
}

export function passCost(bench: Bench, { stages }: Forecast, grid: Grid): Cost {
  const { transverse, harmonics } = grid
  const [rows, cells] = [transverse.areas.length, grid.cellTimes.length]
  const perStage = stages.map((stage, index) => {
    const { crystal } = bench.stages[index]
    const widest = largest(pointsOf(bench, grid, stage.halfBand))
    const steps = stepsOf(bench, grid, stage)
    const diffractingSteps = transverse.diffraction
      ? (stage.reach > 0 ? steps : 0) + stage.flightReach / (2 * FLIGHT_STEP * transverse.diffraction.spacing ** 2)
      : 0
    const { modes, products } = transverse.modesCost(crystal)
    const slowSamples = grid.base === 'beat' ? cells + stage.walkOff / grid.cellDuration : 1
    const amplitudes = modes * harmonics * slowSamples
    const terahertz =
      SECONDS.product * steps * harmonics * cells * 2 * modes * slowSamples +
      SECONDS.amplitude * amplitudes * (TABLES.terahertz * steps + crystal.domains.length)
    const perRow =
      sum(pointsOf(bench, grid, MEAN_BAND * stage.halfBand)) *
      (SECONDS.point[grid.base] * steps + SECONDS.diffraction * diffractingSteps + SETUP_SECONDS.point)
    const serialSeconds = terahertz + TABLES.pump * perRow + SETUP_SECONDS.bin * widest + SETUP_SECONDS.stage
    return {
      seconds: serialSeconds + rows * perRow + SECONDS.product * steps * harmonics * cells * products,
      bytes:
        widest * (BYTES.point * rows * cells + BYTES.bin) + BYTES.amplitude * amplitudes + BYTES.product * products,
      serialSeconds,
      secondsPerRound:
        steps * (TRADE_SECONDS.message + TRADE_SECONDS.number * cells * (2 * harmonics * modes + LEAST_RUNS)),
    }
  })
  return {
    seconds: totalSeconds(perStage),
    bytes: peakBytes(perStage),
    serialSeconds: sum(perStage.map(({ serialSeconds }) => serialSeconds)),
    secondsPerRound: sum(perStage.map(({ secondsPerRound }) => secondsPerRound)),
    mostCores: mostCores(bench, stages, grid),
  }
}

function mostCores({ numerics }: Bench, stages: StageForecast[], { transverse, stepFineness }: Grid): number {
  const { areas, diffraction } = transverse
  if (!diffraction) return areas.length
  // A process between two seams must keep them apart in the longest step, and an expert's steps may be of any length.
  const rates = stages.map(({ reach, flightReach }) =>
    Math.max(
      Math.min(MOST_DIFFRACTION, reach / (2 * diffraction.spacing ** 2 * LEAST_STEPS * stepFineness)),
      flightReach > 0 ? FLIGHT_STEP : 0,
    ),
  )
  const leastRows = numerics.steps ? Infinity : coupledRows(REDDEST * largest(rates))
  return Math.max(2, Math.floor(areas.length / leastRows))
}

/**
 * Runs refine more where the pump is squeezed into spikes, and where its diffraction may be large beside the error
 * allowed. Each of those has its size from which it tells, and a power. They are fitted so that 93 % of random designs stay within the bound.
 */
const OVERRUN = { least: 1.4, squeezing: [10, 1.2], bending: [10, 0.55], reshaping: [1, 0.85] }

/** How many times longer than planned a run may take. `diffraction` is left out where that is not solved. */
export function overrunOf({ numerics }: Bench, { stages }: Forecast, diffraction?: DiffractionBound): number {
  const factor = (value: number, [size, power]: number[]): number => (1 + value / size) ** power
  const inErrors = (part: keyof DiffractionBound): number => (diffraction?.[part] ?? 0) / ERROR_BOUND[numerics.quality]
  return (
    OVERRUN.least *
    factor(stages.at(-1)!.squeezing, OVERRUN.squeezing) *
    factor(inErrors('bending'), OVERRUN.bending) *
    factor(inErrors('reshaping'), OVERRUN.reshaping)
  )
}
