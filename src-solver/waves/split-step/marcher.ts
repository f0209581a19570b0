import { TWO_PI } from '../../base/constants'
import { formatPercent } from '../../base/format'
import { fullWidth, type Curve } from '../../base/math/curves'
import { largest, sum } from '../../base/math/sums'
import type { Warning } from '../../base/warning'
import type { Crystal } from '../../bench/crystal/crystal'
import { gddOf } from '../../bench/elements/optic'
import { groupVelocityDispersion } from '../../bench/materials/dispersion'
import type { PumpLight } from '../../bench/pump-light'
import { GridTooSmall, type Crossover, type CrystalOutput, type Marcher, type Relayed } from '../marcher'
import type { PumpView } from '../pump-view'
import { shareOf } from '../transverse/transverse-grid'
import { occupancy, type Occupancy } from './band'
import { bothLit } from './course'
import { crossCrystal } from './crossing'
import { beatError, checkGroupDelay } from './group-delay'
import { energyOf, measure, view, type PumpTotals } from './observe'
import { frequenciesOf, launch, type PumpState } from './pump-state'
import { raysOf } from './rays'
import { relayPump, type Relaying } from './relaying'

/** The most of the pump that may lie at an edge of the grid: in radius or time, and in frequency */
const EDGE_SHARE = { pump: 2e-4, spectrum: 2e-3 }

/** The pump between two steps of the chain, with what has been measured of it */
export interface MeasuredPump extends PumpState {
  totals: PumpTotals
  /** FWHM of the launched pump's envelope on this grid, s */
  launchWidth: number
  /** How far dispersion has pulled the pump's spectrum apart in time, s */
  groupDelay: number
  /** What the first aperture stops beyond the grid, J */
  offGrid: number
}

/** The beat and full methods: one split-step scheme on two time bases, and on any transverse grid */
export class SplitStepMarcher implements Marcher<MeasuredPump> {
  readonly key: string

  constructor(private readonly run: Omit<Relaying, 'pause'>) {
    const { transverse, cellTimes, ...sizes } = run.grid
    this.key = JSON.stringify([
      sizes,
      transverse.key,
      cellTimes.length,
      cellTimes[0],
      run.strength,
      run.makeKernels.name,
    ])
  }

  async launch(): Promise<MeasuredPump> {
    const { bench, grid, team } = this.run
    const pump = await this.measured(launch(bench, grid, shareOf(grid.transverse, team)))
    const offGrid = sum(pump.totals.spectrum) * (1 / grid.transverse.held - 1)
    return { ...pump, launchWidth: fullWidth(pump.totals.envelope), groupDelay: 0, offGrid }
  }

  async cross(
    arriving: MeasuredPump,
    crystal: Crystal,
    report: (fraction: number) => Promise<void>,
    stepLengths?: number[],
  ): Promise<{ pump: MeasuredPump; output: CrystalOutput }> {
    const { bench, grid } = this.run
    const before = arriving.totals
    checkGroupDelay(this.delayShare(arriving.groupDelay))
    const {
      pump: marched,
      litAtEntry,
      litAtExit,
      modes,
      shareAtEdge,
      ...terahertz
    } = await crossCrystal(this.run, arriving, crystal, report, stepLengths)
    const leaving = await this.measured({ ...arriving, ...marched, lit: litAtExit, offGrid: 0 })
    const after = leaving.totals
    this.checkEdges({ ...leaving, lit: marched.lit })
    const gdd = bench.physics.dispersion
      ? groupVelocityDispersion(crystal.material, bench.pump.centreFrequency) * crystal.length
      : 0
    const groupDelay = arriving.groupDelay + gdd * this.bandwidthOf(leaving)
    const delayShare = this.delayShare(arriving.groupDelay, groupDelay)
    const warnings = checkGroupDelay(delayShare)
    if (shareAtEdge > EDGE_SHARE.spectrum) warnings.push(spectrumAtEdge(shareAtEdge))

    const pumpIn = sum(before.spectrum) + arriving.offGrid
    const pumpOut = sum(after.spectrum)
    const throughSide = energyOf(grid, leaving, marched.lit) - pumpOut
    const highest = ({ fluences }: PumpTotals, lit: Float64Array): number =>
      grid.transverse.hotSpot * largest(fluences.map((fluence, point) => (lit[point] > 0 ? fluence : 0)))
    return {
      pump: { ...leaving, groupDelay },
      output: {
        pumpIn,
        pumpClipped: Math.max(0, pumpIn - energyOf(grid, arriving, litAtEntry) + throughSide),
        pumpOut,
        pumpSpectrum: { x: frequenciesOf(grid, leaving), y: after.spectrum },
        ...terahertz,
        entryFluence: highest(before, litAtEntry),
        exitFluence: highest(after, litAtExit),
        entryDuration: this.durationOf(arriving),
        methodError: grid.base === 'beat' ? beatError(delayShare) : 0,
        grid: {
          steps: terahertz.stepLengths.length,
          rows: grid.transverse.areas.length,
          cells: grid.cellTimes.length,
          points: leaving.points,
          modes,
        },
        warnings,
      },
    }
  }

  async relay(pump: MeasuredPump, crossover: Crossover, pause: () => Promise<void>): Promise<Relayed<MeasuredPump>> {
    const { bench, grid } = this.run
    const { scale } = pump.frame
    let { lit } = pump
    const stopped = crossover.stops.map(({ passes }) => {
      const before = energyOf(grid, pump, lit)
      lit = bothLit(
        lit,
        grid.transverse.average((x, y) => passes(x * scale.x, y * scale.y)),
      )
      return 1 - energyOf(grid, pump, lit) / before || 0
    })
    const light = this.lightOf(pump)
    const relayed = await this.measured({
      ...pump,
      ...(await relayPump({ ...this.run, pause }, { ...pump, lit }, light, crossover)),
    })
    this.checkEdges(relayed)
    const gdd = gddOf(crossover, bench.pump.centreFrequency)
    return { pump: { ...relayed, groupDelay: pump.groupDelay + gdd * this.bandwidthOf(pump) }, stopped }
  }

  view(pump: MeasuredPump): Promise<PumpView> {
    return view(this.run.bench, this.run.grid, pump, pump.totals, this.run.team)
  }

  /** Only on a grid of twin rings */
  light(pump: MeasuredPump): PumpLight {
    return { ...raysOf(this.run.bench, this.run.grid, pump, pump.totals), duration: this.durationOf(pump) }
  }

  size(pump: MeasuredPump): number {
    return pump.spectra.byteLength
  }

  private async measured<State extends PumpState>(pump: State): Promise<State & { totals: PumpTotals }> {
    return { ...pump, totals: await measure(this.run.bench, this.run.grid, pump, this.run.team) }
  }

  private lightOf(pump: MeasuredPump): Occupancy {
    return occupancy(this.run.grid, pump, Float32Array.from(pump.totals.spectrum))
  }

  /** Root-mean-square, rad/s */
  private bandwidthOf(pump: MeasuredPump): number {
    return TWO_PI * this.run.grid.binWidth * this.lightOf(pump).width
  }

  private durationOf({ totals, launchWidth }: MeasuredPump): number {
    return this.run.bench.pump.duration * (fullWidth(totals.envelope) / launchWidth || 1)
  }

  private checkEdges(pump: MeasuredPump): void {
    const { grid } = this.run
    const rim = grid.transverse.diffraction?.rim ?? Infinity
    const atRim = energyOf(
      grid,
      pump,
      pump.lit.map((share, point) => (point >= rim ? share : 0)),
    )
    if (atRim > EDGE_SHARE.pump * energyOf(grid, pump, pump.lit)) throw new GridTooSmall('radius')
    if (grid.base === 'full' && shareAtEnds(pump.totals.envelope) > EDGE_SHARE.pump) throw new GridTooSmall('time')
  }

  /** Only beat minds it. */
  private delayShare(...groupDelays: number[]): number {
    return this.run.grid.base === 'beat' ? largest(groupDelays.map(Math.abs)) / this.run.bench.pump.duration : 0
  }
}

/** The share of an envelope in the outer hundredth of its window, on each side */
function shareAtEnds({ y }: Curve): number {
  const end = Math.ceil(y.length / 100)
  return (sum(y.subarray(0, end)) + sum(y.subarray(-end))) / (sum(y) || 1)
}

function spectrumAtEdge(share: number): Warning {
  return {
    code: 'spectrum-at-edge',
    message: `${formatPercent(share, 2)} of the pump reaches the edge of the spectral grid, which cannot grow further. Do not trust this result.`,
    path: 'numerics.points',
  }
}
