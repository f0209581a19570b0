// The cascade puts hundreds of radians on the pump, which therefore moves nearly as rays do. Light of a longer wavelength,
// in media that are scaled to match, follows the same rays in space and time and makes the same THz. But all its phases
// are smaller, so it needs fewer frequencies, fewer points across the beam and fewer steps.
import { interpolate } from '../base/math/curves'
import { onceEach } from '../base/memo'
import type { Bench, Stage } from './bench'
import type { Pump } from './pump/pump'

const WAVEFRONT = { samples: 1024, holding: 1 - 1e-6 }

/** The phase that the pump's parts have in common, in rad against the radius in m */
function unwrapWavefront(pump: Pump): (radius: number) => number {
  const step = pump.radiusHolding(WAVEFRONT.holding) / WAVEFRONT.samples
  const radii = new Float64Array(WAVEFRONT.samples + 1).map((_, sample) => sample * step)
  let phase = 0
  let inner = pump.parts.map((part) => part.radial(0))
  const phases = radii.map((radius) => {
    const outer = pump.parts.map((part) => part.radial(radius))
    let [re, im] = [0, 0]
    outer.forEach((field, part) => {
      re += field[0] * inner[part][0] + field[1] * inner[part][1]
      im += field[1] * inner[part][0] - field[0] * inner[part][1]
    })
    inner = outer
    // A field that passes through zero changes its sign, which bends no ray.
    return (phase += Math.atan(im / re) || 0)
  })
  return (radius) => interpolate(radii, phases, radius)
}

const wavefrontOf = onceEach(unwrapWavefront, new WeakMap<Pump, (radius: number) => number>())

/** The lines keep their spacing and their phases against one another, since those make the THz. */
function scaledPump(pump: Pump, scale: number): Pump {
  const shift = pump.centreFrequency * (1 / scale - 1)
  const wavefront = wavefrontOf(pump)
  return {
    ...pump,
    centreFrequency: pump.centreFrequency + shift,
    band: [pump.band[0] + shift, pump.band[1] + shift],
    parts: pump.parts.map((part) => ({
      ...part,
      frequency: part.frequency + shift,
      radial(radius) {
        const [[re, im], turn] = [part.radial(radius), wavefront(radius) * (1 / scale - 1)]
        return [re * Math.cos(turn) - im * Math.sin(turn), re * Math.sin(turn) + im * Math.cos(turn)]
      },
    })),
  }
}

function scaledStage({ crystal, relay, ...stage }: Stage, scale: number): Stage {
  const opticalIndex = (frequency: number): number => crystal.material.opticalIndex(scale * frequency)
  return {
    ...stage,
    crystal: { ...crystal, material: { ...crystal.material, opticalIndex } },
    relay: { ...relay, phase: (frequency) => relay.phase(scale * frequency) / scale },
    wavelengthScale: scale,
  }
}

/** A round bench with a pump of `scale` times the wavelength */
export function scaleModel(bench: Bench, scale: number): Bench {
  if (scale === 1) return bench
  return {
    ...bench,
    pump: scaledPump(bench.pump, scale),
    stages: bench.stages.map((stage) => scaledStage(stage, scale)),
  }
}
