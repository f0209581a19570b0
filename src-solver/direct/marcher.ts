import { signedBin } from '../math/fourier'
import { largest, sum } from '../math/sums'
import { MAIN_BAND, type Bench, type Crystal } from '../system/bench'
import type { CrystalOutput, Marcher, Refinement } from '../system/marcher'
import { fullWidth } from '../system/pump-view'
import type { Warning } from '../system/result'
import { Crossing } from './crossing'
import { apertureRows, planGrid, type Grid } from './grid'
import { areasOf, launchPump, onRings, type DirectState } from './state'
import { terahertzField } from './terahertz-field'
import { axisEnvelope, inTime, viewPump } from './view'
import { copyWaves, filterWaves, fluencesOf, spectrumOf, type Waves } from './waves'

/** The paper's own scheme: slow and plain, as a check on the split-step methods. */
export function directMarcher(bench: Bench, refinement: Refinement): Marcher<DirectState> {
  const grid = planGrid(bench, refinement)
  return {
    key: JSON.stringify(['direct', grid, refinement.step, bench.numerics.steps, bench.designFrequency]),
    launch: async () => launchPump(bench, grid),
    cross: (pump, crystal, report) => cross(bench, grid, refinement.step, pump, crystal, report),
    relay(pump, { transmission, phase }) {
      const waves = copyWaves(pump.waves)
      const frequency = (bin: number): number => grid.centre + signedBin(bin, waves[0].re.length) / grid.window
      filterWaves(
        waves,
        () => Math.sqrt(transmission),
        (bin) => phase(frequency(bin)),
      )
      return { ...pump, waves }
    },
    view: async (pump) => viewPump(bench, grid, pump),
    size: ({ waves }) => 2 * waves.length * waves[0].re.byteLength,
  }
}

async function cross(
  bench: Bench,
  grid: Grid,
  stepLevel: number,
  pump: DirectState,
  crystal: Crystal,
  report: (fraction: number) => Promise<void>,
): Promise<{ pump: DirectState; output: CrystalOutput }> {
  const crossing = new Crossing(bench, grid, crystal, stepLevel, pump)
  const { light } = crossing
  const pumpIn = sum(spectrumOf(pump.waves, areasOf(bench, grid, pump.litRows)))
  const cut = pumpIn - crossing.pumpEnergy()
  const entryFluence = peakFluence(bench, light.pump)
  const [lowest, highest] = MAIN_BAND.map((edge) => Math.ceil(edge * bench.designFrequency * grid.window))

  const [x, y] = [[0], [0]]
  for (const [domain, { length, sign }] of crystal.domains.entries()) {
    for (let left = length; left > 0;) {
      left -= crossing.advance(left, sign)
      await report(Math.min(1, crossing.distance / crystal.length))
    }
    if (domain % 2 === 0 && domain < crystal.domains.length - 1) continue
    x.push(crossing.distance)
    y.push(sum(crossing.terahertzSpectrum().subarray(lowest, highest)))
  }

  const output: CrystalOutput = {
    pumpIn,
    pumpClipped: cut + light.pumpLost,
    pumpOut: crossing.pumpEnergy(),
    absorbed: light.absorbed,
    broadband: sum(crossing.terahertzSpectrum()),
    growth: { x: Float64Array.from(x), y: Float64Array.from(y) },
    terahertz: terahertzField(onRings(bench, grid, light.terahertz, crossing.rows), light.escaped, grid),
    entryFluence,
    entryDuration: duration(bench, grid, pump),
    grid: {
      steps: crossing.steps,
      rows: light.pump.length,
      terahertzRows: light.terahertz.length,
      points: light.pump[0].re.length,
    },
    // Pump that left the grid short of the crystal's side would have gone on making THz.
    neglected: crossing.litRows < apertureRows(grid, crystal) ? Math.abs(light.pumpLost / pumpIn) || 0 : 0,
    warnings: edgeWarnings(crossing, grid),
  }
  return { pump: { waves: light.pump, litRows: crossing.litRows }, output }
}

function peakFluence({ pump, physics }: Bench, waves: Waves): number {
  const highest = largest(waves.map((wave) => sum(fluencesOf(wave))))
  return physics.geometry === 'plane' ? (highest * pump.peakFluence) / pump.fluence(0) : highest
}

/** The input's FWHM, scaled by how much wider the envelope on axis has become */
function duration(bench: Bench, grid: Grid, pump: DirectState): number {
  const [now, launched] = [pump, launchPump(bench, { ...grid, pumpRows: 1 })].map((state) =>
    fullWidth(axisEnvelope(bench, grid, state)),
  )
  return (bench.pump.duration * now) / launched || bench.pump.duration
}

const NOTICEABLE_SHARE = 1e-3

function edgeWarnings(crossing: Crossing, grid: Grid): Warning[] {
  const warnings: Warning[] = []
  if (crossing.bandEdgeShare() > NOTICEABLE_SHARE) {
    const message = 'The pump’s spectrum reaches the edge of the direct method’s grid, so the result may be wrong.'
    warnings.push({ code: 'spectrum-at-edge', message, path: 'numerics.points' })
  }
  const intensity = fluencesOf(inTime(crossing.light.pump[0], grid))
  const edge = Math.ceil(intensity.length / 100)
  if (sum(intensity.subarray(0, edge)) + sum(intensity.subarray(-edge)) > (NOTICEABLE_SHARE / 10) * sum(intensity)) {
    const message = 'The pump reaches the edge of the direct method’s time window, so the result may be wrong.'
    warnings.push({ code: 'pulse-at-edge', message, path: 'numerics.method' })
  }
  return warnings
}
