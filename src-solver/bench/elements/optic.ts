import { TWO_PI } from '../../base/constants'
import type { Aperture } from '../aperture'

/** Takes a ray's position in m and its angle in vacuum: x′ = a x + b θ and θ′ = c x + d θ. */
export type RayMatrix = readonly [a: number, b: number, c: number, d: number]

export const UNCHANGED: RayMatrix = [1, 0, 0, 1]

/** The matrix of `first` and then `second` */
export function followedBy([a, b, c, d]: RayMatrix, [e, f, g, h]: RayMatrix): RayMatrix {
  return [e * a + f * c, e * b + f * d, g * a + h * c, g * b + h * d]
}

/** What one thing on the bench does to the pump. Frequencies are in Hz. */
export interface Optic {
  /** Of its settings, such as `stages.0.relay.elements.2` */
  path: string
  /** To name it in a message or a table */
  label: string
  rays(frequency: number): { x: RayMatrix; y: RayMatrix }
  /** The spectrum is multiplied by exp(−i × phase), which has no value and no slope at the pump's centre. */
  phase(frequency: number): number
  /** Of energy, without what its aperture stops */
  transmission(frequency: number): number
  /** The delay that it adds for each metre of x at its entrance, s/m */
  frontTilt: number
  /** At its entrance */
  aperture: Aperture
}

export type Rays = ReturnType<Optic['rays']>

export const NO_CHANGE: Rays = { x: UNCHANGED, y: UNCHANGED }

export function raysFollowedBy(first: Rays, second: Rays): Rays {
  return { x: followedBy(first.x, second.x), y: followedBy(first.y, second.y) }
}

/** The matrices of a whole list */
export function raysThrough(optics: Optic[], frequency: number): Rays {
  return optics.reduce((rays, optic) => raysFollowedBy(rays, optic.rays(frequency)), NO_CHANGE)
}

/** The optic that does the same to the rays of light with `scale` times the wavelength */
export function scaledOptic(optic: Optic, scale: number): Optic {
  return {
    ...optic,
    rays: (frequency) => optic.rays(scale * frequency),
    phase: (frequency) => optic.phase(scale * frequency) / scale,
    transmission: (frequency) => optic.transmission(scale * frequency),
  }
}

/** The curvature of a spectral phase that has no value at `centre`, s² */
export function gddOf({ phase }: Pick<Optic, 'phase'>, centre: number): number {
  const step = 1e-3 * centre
  return (phase(centre + step) + phase(centre - step)) / (TWO_PI * step) ** 2
}

/** The pulse front's delay for each metre of x behind a list that makes an image, s/m */
export function frontTiltBehind(optics: Optic[], frequency: number): number {
  let [rays, tilt] = [UNCHANGED, 0]
  for (const optic of optics) {
    tilt += optic.frontTilt * rays[0]
    rays = followedBy(rays, optic.rays(frequency).x)
  }
  return tilt / rays[0]
}
