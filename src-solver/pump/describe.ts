import type { PumpSettings } from '../project/pump-schema'
import { describeBeam } from './beam'
import { damageFluence } from './damage'
import { linesWaveform } from './lines'
import { pulsesWaveform } from './pulses'
import type { Pump } from './pump'

/** The pump of a parsed project, in SI units. Throws `InputError` for one that cannot be sampled. */
export function describePump(settings: PumpSettings): Pump {
  const waveform = settings.kind === 'lines' ? linesWaveform(settings) : pulsesWaveform(settings)
  const beam = describeBeam(settings, waveform)
  const { axisFluence, peakFluence } = fluenceScale(settings, waveform.duration, beam.peakFluence)
  const amplitude = Math.sqrt(axisFluence)
  return {
    parts: waveform.parts.map(({ frequency, temporal }, part) => ({
      frequency,
      radial: (radius) => beam.field(part, radius),
      temporal(start, step, count) {
        const { re, im } = temporal(start, step, count)
        return { re: re.map((value) => amplitude * value), im: im.map((value) => amplitude * value) }
      },
    })),
    energy: axisFluence * beam.area,
    axisFluence,
    peakFluence,
    fluence: (radius) => axisFluence * beam.fluence(radius),
    radiusHolding: beam.radiusHolding,
    centreFrequency: beam.centreFrequency,
    band: waveform.band,
    duration: waveform.duration,
    span: waveform.span,
    lineSpacing: waveform.lineSpacing,
  }
}

/** A typed fluence holds on axis; a share of the damage limit holds at the beam's brightest ring. */
function fluenceScale(
  { peakFluenceJPerCm2, damageFraction }: PumpSettings,
  duration: number,
  peakPerAxis: number,
): Pick<Pump, 'axisFluence' | 'peakFluence'> {
  if (damageFraction === undefined) {
    const axisFluence = peakFluenceJPerCm2! * 1e4
    return { axisFluence, peakFluence: axisFluence * peakPerAxis }
  }
  const peakFluence = damageFraction * damageFluence(duration)
  return { axisFluence: peakFluence / peakPerAxis, peakFluence }
}
