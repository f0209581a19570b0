import { once } from '../base/memo'
import type { Team } from '../base/task'
import type { Bench } from '../bench/bench'
import { outcouple, type Outcoupled } from '../bench/coupler/outcouple'
import type { PumpLight } from '../bench/pump-light'
import type { CrystalOutput, Marcher } from '../waves/marcher'
import { crossoverAfter, relayLosses, type RelayLosses } from './crossover'
import type { StageDetail } from './result'
import { StageCache } from './stage-cache'

export type PumpViews = Pick<StageDetail, 'pumpIn' | 'pumpOut' | 'pumpRelayed'>

export interface SolvedStage {
  output: CrystalOutput
  /** Worked out when first asked for */
  outcoupled(): Outcoupled
  /** Left out for the last stage */
  losses?: RelayLosses
  views?: PumpViews
  light?: PumpLight
}

/** Plain data, which can be sent to another process */
export type PlainStage = Omit<SolvedStage, 'outcoupled'>

export interface Pass {
  bench: Bench
  marcher: Marcher<unknown>
  team: Team
  withViews?: boolean
  /** The pump's rays at each crystal's end, or 'trace' to find them on this pass */
  lights?: (PumpLight | undefined)[] | 'trace'
  /** An earlier pass whose steps this one is to take, so that their errors are alike */
  stepsOf?: SolvedStage[]
  /** How many stages to solve, if not all */
  count?: number
  report(stage: number, fraction: number): Promise<void>
}

export const stageCache = new StageCache<unknown>(160 * 2 ** 20, 600)

/** For what is small beside a pump, and yet not nothing */
const VIEW_BYTES = 4e5

export function withCoupler(bench: Bench, index: number, stage: PlainStage): SolvedStage {
  return { ...stage, outcoupled: once(() => outcouple(bench, index, stage.output.terahertz)) }
}

/** Takes the pump through every stage, on one grid. */
export async function passThroughChain(pass: Pass): Promise<SolvedStage[]> {
  const { bench, marcher, team, withViews, lights, stepsOf, count = bench.stages.length, report } = pass
  const { steps, rows, cells, points } = bench.numerics
  const grid = JSON.stringify([
    marcher.key,
    team.rank,
    team.size,
    steps,
    rows,
    cells,
    points,
    bench.designFrequency,
    bench.standsFor,
    bench.physics,
  ])
  /** All that has been done to the pump so far. Its launch depends on the first crystal's face and material. */
  let history = JSON.stringify([bench.stages[0].settings.crystal.entrance, bench.pump.energy])

  /** What the whole team has made before, after the same history, is not made again. */
  async function remembered<Value>(
    what: string,
    make: () => Promise<Value> | Value,
    bytes: (value: Value) => number,
  ): Promise<Value> {
    const key = [grid, history + what, bench.pumpKey()]
    const cached = stageCache.get(key) as Value | undefined
    if ((await team.exchange(cached !== undefined)).every(Boolean)) return cached!
    const value = await make()
    stageCache.set(key, value, bytes(value))
    return value
  }
  const viewOf = (pump: unknown): Promise<PumpViews['pumpIn']> =>
    remembered(
      'view',
      () => marcher.view(pump),
      () => VIEW_BYTES,
    )

  const solved: SolvedStage[] = []
  let pump = await remembered(
    'launch',
    () => marcher.launch(),
    (state) => marcher.size(state),
  )
  for (const [index, stage] of bench.stages.slice(0, count).entries()) {
    const pumpIn = withViews ? (solved.at(-1)?.views!.pumpRelayed ?? (await viewOf(pump))) : undefined
    const stepLengths = stepsOf?.[index].output.stepLengths
    history += JSON.stringify([stage.settings.crystal, stage.crystal.exitSlope, stepLengths])
    const crossed = await remembered(
      'cross',
      () => marcher.cross(pump, stage.crystal, (fraction) => report(index, fraction), stepLengths),
      ({ pump, output }) => marcher.size(pump) + 2 * output.terahertz.re.byteLength,
    )
    const { output } = crossed
    const pumpOut = withViews ? await viewOf(crossed.pump) : undefined
    const light =
      lights === 'trace'
        ? await remembered(
            'light',
            () => marcher.light!(crossed.pump),
            () => VIEW_BYTES,
          )
        : lights?.[index]
    const result = withCoupler(bench, index, { output, light })
    solved.push(result)
    if (!withViews && index === count - 1) break

    const isLast = index === bench.stages.length - 1
    const crossover = crossoverAfter(bench, index, result)
    const next = crossover.optics.length > 0 ? bench.stages[index + 1].settings.crystal : undefined
    history += JSON.stringify([stage.settings, next?.entrance, next?.material, next?.temperatureK, crossover.flat])
    const relayed = await remembered(
      'relay',
      () => marcher.relay(crossed.pump, crossover, () => report(index, 1)),
      // An ideal relay shares the crystal's spectra.
      ({ pump }) => (crossover.optics.length > 0 ? marcher.size(pump) : 0),
    )
    pump = relayed.pump
    if (!isLast) result.losses = relayLosses(crossover, output.pumpSpectrum, relayed.stopped)
    if (pumpIn && pumpOut) result.views = { pumpIn, pumpOut, pumpRelayed: await viewOf(pump) }
  }
  return solved
}
