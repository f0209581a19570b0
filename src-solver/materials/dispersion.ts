import { SPEED_OF_LIGHT, TWO_PI } from '../constants'
import type { Material } from './material'

type Optical = Pick<Material, 'opticalIndex'>

/** The optical wavenumber, rad/m */
export function wavenumber(material: Optical, frequency: number): number {
  return (TWO_PI * frequency * material.opticalIndex(frequency)) / SPEED_OF_LIGHT
}

/** rad/m */
export function terahertzWavenumber(material: Material, frequency: number): number {
  return (TWO_PI * frequency * material.terahertzIndex(frequency)) / SPEED_OF_LIGHT
}

/** c dk/dω of the optical wave */
export function groupIndex(material: Optical, frequency: number): number {
  return material.opticalIndex(frequency) + frequency * indexDerivatives(material, frequency)[0]
}

/** d²k/dω² of the optical wave, s²/m */
export function groupVelocityDispersion(material: Optical, frequency: number): number {
  const [first, second] = indexDerivatives(material, frequency)
  return (2 * first + frequency * second) / (TWO_PI * SPEED_OF_LIGHT)
}

/** dn/df and d²n/df², by five-point differences */
function indexDerivatives(material: Optical, frequency: number): [number, number] {
  const step = 2e-3 * frequency
  const centre = material.opticalIndex(frequency)
  const [a, b, c, d] = [-2, -1, 1, 2].map((k) => material.opticalIndex(frequency + k * step) - centre)
  return [(8 * (c - b) - (d - a)) / (12 * step), (16 * (b + c) - (a + d)) / (12 * step ** 2)]
}
