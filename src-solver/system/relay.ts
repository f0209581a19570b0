import { TWO_PI } from '../constants'
import { Medium } from '../split-step/medium'
import type { Bench, Stage } from './bench'
import type { Relay } from './marcher'

/** What follows a stage: its relay's spectral phase about the pump's centre, and the energy that gets through */
export function relayAfter({ pump, physics }: Bench, { crystal, settings }: Stage, faceTransmission: number): Relay {
  const { compensation, extraGddFs2, transmission = faceTransmission } = settings.relay
  const medium = new Medium(crystal.material, pump.centreFrequency, physics)
  const cancelled = compensation === 'gdd' ? medium.groupVelocityDispersion * crystal.length : 0
  const gdd = extraGddFs2 * 1e-30 - cancelled
  return {
    transmission,
    phase: (frequency) =>
      (gdd * (TWO_PI * (frequency - pump.centreFrequency)) ** 2) / 2 -
      (compensation === 'full' ? medium.dispersion(frequency) * crystal.length : 0),
  }
}
