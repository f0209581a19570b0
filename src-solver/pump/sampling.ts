import { OUTSIDE } from './waveform'

/** The first and last of the samples that hold all but 1e-6 of their sum */
export function holdingRange(energies: Float64Array): [number, number] {
  const spare = (OUTSIDE / 2) * energies.reduce((sum, energy) => sum + energy)
  let [first, last] = [0, energies.length - 1]
  for (let tail = energies[first]; tail < spare; tail += energies[first]) first++
  for (let tail = energies[last]; tail < spare; tail += energies[last]) last--
  return [first, last]
}

/** The distance, in samples, between the outermost points at half of the maximum */
export function halfMaximumWidth(values: Float64Array): number {
  const half = values.reduce((highest, value) => Math.max(highest, value)) / 2
  const beyond = (inner: number, outer: number): number =>
    outer < 0 || outer === values.length ? 0.5 : (values[inner] - half) / (values[inner] - values[outer])
  const first = values.findIndex((value) => value >= half)
  const last = values.findLastIndex((value) => value >= half)
  return last - first + beyond(first, first - 1) + beyond(last, last + 1)
}
