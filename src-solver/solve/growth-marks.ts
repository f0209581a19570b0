import type { Curve } from '../base/math/curves'
import { polynomial } from '../base/math/curves'
import { leastSquares } from '../base/math/least-squares'
import { largest } from '../base/math/sums'
import { LEAST_DOMAINS } from '../waves/growth'
import type { CrystalOutput } from '../waves/marcher'

/** L0, where dη/dz peaks, and Leff, where it has fallen to 1/e of that, in m; null where the curve does not show them */
export interface GrowthMarks {
  steepest: number | null
  effective: number | null
}

/** The slope must fall by this share after its peak, or the peak may be noise on a straight line. */
const CLEAR_FALL = 0.02
const SAMPLES = 48
/**
 * The peak is flat, and the solver's steps leave a ripple on it. So it is found on a quintic that is fitted over this
 * share of the peak's half width, which does not depend on the grid and moves a known peak by 0.1 %.
 */
const PEAK_WINDOW = 2 / 3
const QUINTIC = 5

/** dη/dz about z, from a polynomial that is fitted to the curve with Gaussian weights of this width */
function fittedSlope({ x, y }: Curve, z: number, width: number, degree: number): (at: number) => number {
  // By the normal equations, which are small and well enough conditioned: there are fifty such fits for each stage.
  const [moments, weighted] = [Array<number>(2 * degree + 1).fill(0), Array<number>(degree + 1).fill(0)]
  for (let point = 0; point < x.length; point++) {
    const u = (x[point] - z) / width
    if (Math.abs(u) >= degree + 3) continue
    for (let power = 0, term = Math.exp(-(u * u) / 2); power < moments.length; power++, term *= u) {
      moments[power] += term
      if (power <= degree) weighted[power] += term * y[point]
    }
  }
  const normal = weighted.map((_, row) => moments.slice(row, row + degree + 1))
  const coefficients = leastSquares(normal, weighted)
  const derivative = coefficients.slice(1).map((coefficient, power) => (coefficient * (power + 1)) / width)
  return (at) => polynomial(derivative, (at - z) / width)
}

/** The top of the slope within `width` of z */
function topNear(curve: Curve, z: number, width: number): { z: number; slope: number } {
  const slope = fittedSlope(curve, z, width, QUINTIC)
  const places = Array.from({ length: 1001 }, (_, place) => z + width * (place / 500 - 1)).filter(
    (at) => at >= 0 && at <= curve.x.at(-1)!,
  )
  const slopes = places.map(slope)
  return { z: places[slopes.indexOf(largest(slopes))], slope: largest(slopes) }
}

export function growthMarks({ growth, growthEnvelope, grid }: CrystalOutput, domains: number): GrowthMarks {
  const none = { steepest: null, effective: null }
  // The last point is part-way through a period, and so off the smooth curve.
  const whole = { x: growth.x.subarray(0, -1), y: growth.y.subarray(0, -1) }
  if (domains < LEAST_DOMAINS || whole.x.length < LEAST_DOMAINS / 2 || growthEnvelope) return none
  const length = whole.x.at(-1)!
  const gap = largest(whole.x.subarray(1).map((z, point) => z - whole.x[point]))
  const smoothing = Math.max(gap, length / grid.steps, length / SAMPLES / 2)
  const spacing = length / SAMPLES
  const slopes = Float64Array.from({ length: SAMPLES + 1 }, (_, sample) =>
    fittedSlope(whole, sample * spacing, smoothing, 3)(sample * spacing),
  )

  const most = largest(slopes)
  const peak = slopes.indexOf(most)
  /** Where the slope first passes below `level`, going this way from its peak */
  function fallsTo(level: number, way: 1 | -1): number | undefined {
    let sample = peak
    while (slopes[sample] > level) sample += way
    if (slopes[sample] === undefined || sample === peak) return undefined
    return (sample - (way * (level - slopes[sample])) / (slopes[sample - way] - slopes[sample])) * spacing
  }
  if (!(most > 0) || !fallsTo((1 - CLEAR_FALL) * most, 1) || peak * spacing > length - smoothing) return none

  const [rise, fall] = [fallsTo(most / 2, -1) ?? 0, fallsTo(most / 2, 1) ?? Infinity]
  let top = { z: peak * spacing, slope: most }
  for (let round = 0; round < 3; round++)
    top = topNear(whole, top.z, Math.max(gap, PEAK_WINDOW * Math.min(top.z - rise, fall - top.z)))
  return { steepest: top.z, effective: fallsTo(top.slope / Math.E, 1) ?? null }
}
