import type { Laplacian } from '../kernels/kernels'
import { besselJ0, besselJ1, besselZero } from '../math/bessel'
import { clamp } from '../math/sums'

/** Quadrature nodes in m, and the ring area in m² that each stands for */
export interface Rings {
  radii: Float64Array
  areas: Float64Array
}

/** Nodes at the zeros of J0, which integrate products of waves below `besselZero(count + 1) / radius` exactly */
export function besselRings(radius: number, count: number): Rings {
  const limit = besselZero(count + 1) / radius
  const zeros = Float64Array.from({ length: count }, (_, index) => besselZero(index + 1))
  return {
    radii: zeros.map((zero) => zero / limit),
    areas: zeros.map((zero) => (4 * Math.PI) / (limit * besselJ1(zero)) ** 2),
  }
}

/** The part of each ring's area that lies inside a radius */
export function areasWithin(areas: Float64Array, radius: number): Float64Array {
  let left = Math.PI * radius ** 2
  return areas.map((area) => {
    const inside = clamp(left, 0, area)
    left -= area
    return inside
  })
}

/** The Fourier-Bessel modes of a disc, which vanish at its rim and are orthonormal over its area */
export class DiscModes {
  /** Transverse, rad/m */
  readonly wavenumbers: Float64Array

  constructor(
    readonly radius: number,
    count: number,
  ) {
    this.wavenumbers = Float64Array.from({ length: count }, (_, mode) => besselZero(mode + 1) / radius)
  }

  /** Each mode at each radius, at `[mode * radii.length + node]` */
  sample(radii: Float64Array): Float64Array {
    const values = new Float64Array(this.wavenumbers.length * radii.length)
    this.wavenumbers.forEach((k, mode) => {
      const norm = 1 / (Math.sqrt(Math.PI) * this.radius * Math.abs(besselJ1(k * this.radius)))
      for (let node = 0; node < radii.length && radii[node] < this.radius; node++) {
        values[mode * radii.length + node] = norm * besselJ0(k * radii[node])
      }
    })
    return values
  }
}

/**
 * Finite volumes on the rings, in units of 1 / spacing². It is exact for r² and keeps Σ area × |a|².
 * The field vanishes beyond the last ring that has an area.
 */
export function ringLaplacian({ radii, areas }: Rings, spacing: number): Laplacian {
  let enclosed = 0
  const conductances = radii.map((radius, row) => {
    enclosed += areas[row]
    return (4 * enclosed * spacing ** 2) / ((radii[row + 1] ?? radius + spacing) ** 2 - radius ** 2)
  })
  const across = (face: number, row: number): number =>
    face >= 0 && areas[row] > 0 ? conductances[face] / areas[row] : 0
  return {
    lower: radii.map((_, row) => across(row - 1, row)),
    diagonal: radii.map((_, row) => -across(row - 1, row) - across(row, row)),
    upper: radii.map((_, row) => (areas[row + 1] > 0 ? across(row, row) : 0)),
  }
}
