import { besselZero } from '../../base/math/bessel'
import { sum } from '../../base/math/sums'
import { onceEach } from '../../base/memo'
import { apertureRadius } from '../../bench/aperture'
import type { Bench } from '../../bench/bench'
import type { BeamScales } from './beam-scales'
import type { RingPlan } from './radial-grid'
import { MODE_MARGIN, roundUp, slippingWavenumber, travellingWavenumber } from './resolution'
import { besselRings, cutRings, gradedRings, withBorderAt } from './rings'

/** What the pump's own diffraction asks of the rings */
export interface Winding {
  /** The peak nonlinear phase by the last place where the pump diffracts, rad */
  phase: number
  /** The wavenumber that the relays' lenses add at the edge of the spectrum, rad/m */
  chromatic: number
  /** How far the pump may spread beyond its radius, m */
  spread: number
  /** Where apertures cut the beam as launched, and the width of the fringes that they make there, m */
  edges: { radius: number; fringe: number }[]
}

const MOST_RINGS = 8000
/** At level 0 the rings resolve this many times the wavenumber of the source's edges, and at least so many half waves. */
const PER_EDGE = 4
const LEAST_WAVES = 40
/** Multiples of the travelling wavenumber beyond which rings, and THz modes, are of no use */
const MOST_TRAVELLING = { rings: 6, modes: 3 }
/** Rings that crowd towards a hard edge leave this much less for the middle. */
const CUT_COST = Math.PI / 2
/** The wavenumber to resolve ÷ (peak phase × the source's wavenumber): where the fluence is steepest, and where it is flat */
const WINDING = { steep: 0.7, flat: 0.084 }
/** The slopes are blurred over this share of the beam's radius, or of its spread, which takes fine structure with it. */
const BLUR = { ofRadius: 1 / 30, ofSpread: 1 / 4, reach: 5 }
/** At a hard edge, in fringe widths: the wavenumber to resolve × that width, and how far to each side it is needed */
const FRINGES = { wavenumber: 6, reach: 6 }
/** The rings reach at least this many beam radii, so that their rim is dark. */
const DARK_RIM = 1.02
const BANDS = 1024

interface SmoothScales {
  /** The first aperture's radius, m */
  clear: number
  /** For the rings to resolve at level 0, and the finest THz mode that is of use, rad/m */
  smooth: number
  finestMode: number
  edge: number
}

function smoothScales(bench: Bench, beam: BeamScales, fineness: number): SmoothScales {
  const { crystal } = bench.stages[0]
  const clear = Math.min(beam.radius, apertureRadius(crystal.aperture))
  const travelling = travellingWavenumber(bench, crystal)
  const soft = Math.max(Math.min(PER_EDGE * beam.sourceEdge, MOST_TRAVELLING.rings * travelling), LEAST_WAVES / clear)
  const isClipped = bench.stages.some(({ crystal }) => apertureRadius(crystal.aperture) < beam.radius)
  const smooth = isClipped ? Math.max(soft, slippingWavenumber(bench, crystal)) : soft
  const finestMode = fineness * Math.min(MODE_MARGIN * smooth, MOST_TRAVELLING.modes * travelling)
  return { clear, smooth, finestMode, edge: Math.sqrt(fineness) * beam.sourceEdge }
}

const ringCount = ({ numerics }: Bench, halfWaves: number): number =>
  numerics.rows ?? Math.min(MOST_RINGS, Math.ceil(halfWaves))

/** Rings that follow the fluence alone. Where the first aperture cuts the beam, they end at it. */
export function smoothRings(bench: Bench, beam: BeamScales, fineness: number, mayCut = true): RingPlan {
  const { clear, smooth, finestMode, edge } = smoothScales(bench, beam, fineness)
  const isCut = mayCut && clear < beam.radius
  const [radius, cost] = isCut ? [clear, CUT_COST] : [beam.radius, 1]
  const count = ringCount(bench, (cost * fineness * smooth * radius) / Math.PI)
  const modeLimit = Math.min(besselZero(count + 1) / (cost * radius), finestMode)
  return { ...(isCut ? cutRings : besselRings)(radius, count), radius, isCut, modeLimit, edge }
}

/** Each ring as two that are `gap` m apart, between which the slope of the pump's phase can be read */
export function twinRings(plan: RingPlan, gap: number): RingPlan {
  const twice = (value: (ring: number, side: number) => number): Float64Array =>
    new Float64Array(2 * plan.radii.length).map((_, twin) => value(twin >> 1, (twin % 2) - 0.5))
  const apart = Math.min(gap, plan.radii[0] / 8)
  return {
    ...plan,
    radii: twice((ring, side) => plan.radii[ring] + side * apart),
    areas: twice((ring) => plan.areas[ring] / 2),
  }
}

/** The wavenumber to resolve at level 0, in equal bands: the pump's phase winds fast where its fluence has a slope. */
function windingWavenumbers(beam: BeamScales, { phase, chromatic, edges }: Winding, radius: number): Float64Array {
  // In coarse steps, since every crystal's length is in it.
  const winding = Math.SQRT2 ** Math.round(2 * Math.log2(1 + phase)) * beam.source
  const blur = Math.max(BLUR.ofRadius * beam.radius, BLUR.ofSpread * (radius - beam.radius))
  const band = beam.radius / beam.slopes.length
  const blurred = new Float64Array(BANDS).map((_, index) => {
    const from = ((index + 0.5) * radius) / BANDS
    let total = 0
    const last = Math.min(beam.slopes.length, (from + BLUR.reach * blur) / band - 0.5)
    for (let other = Math.max(0, Math.ceil((from - BLUR.reach * blur) / band - 0.5)); other < last; other++) {
      const distance = ((other + 0.5) * band - from) / blur
      total += beam.slopes[other] * Math.exp(-(distance * distance) / 2)
    }
    return total
  })
  const steepest = Math.max(...blurred) || 1
  const linear = 2 * beam.field + (chromatic && roundUp(chromatic))
  return blurred.map((slope, index) => {
    const fringes = edges.map(
      ({ radius: edge, fringe }) =>
        (FRINGES.wavenumber / fringe) *
        Math.exp(-(((((index + 0.5) * radius) / BANDS - edge) / (FRINGES.reach * fringe)) ** 2) / 2),
    )
    return Math.hypot(
      linear + winding * (WINDING.flat + ((WINDING.steep - WINDING.flat) * slope) / steepest),
      Math.max(0, ...fringes),
    )
  })
}

/** Rings that follow the pump's phase too, so that it can diffract */
export function resolvingRings(
  beam: BeamScales,
  winding: Winding,
): (bench: Bench, fineness: number, room: number) => RingPlan {
  const windingWithin = onceEach((radius: number) => windingWavenumbers(beam, winding, radius))
  return (bench, fineness, room) => {
    const { smooth, finestMode, edge } = smoothScales(bench, beam, fineness)
    const radius = room * beam.radius * roundUp(DARK_RIM + winding.spread / beam.radius)
    const wavenumbers = windingWithin(radius).map((fine) => Math.sqrt(smooth * smooth + fine * fine))
    const count = ringCount(bench, (fineness * (sum(wavenumbers) / BANDS) * radius) / Math.PI)
    const { coarsest, finest, ...graded } = gradedRings(radius, count, wavenumbers)
    const rings = winding.edges.length > 0 ? withBorderAt(graded, winding.edges[0].radius) : graded
    const spacing = Math.PI / finest
    // A diffracting pump can amplify THz at wide angles, where the paraxial equations do not hold. So the modes stop where
    // the design frequency's end, unless the beam itself is finer than that.
    const paraxial = Math.max(travellingWavenumber(bench, bench.stages[0].crystal), PER_EDGE * beam.source)
    const modeLimit = Math.min(coarsest, finestMode, paraxial)
    return { ...rings, radius, isCut: false, modeLimit, edge, spacing }
  }
}
