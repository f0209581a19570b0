// Any relay whose ray matrix has A ≠ 0 is a flight of B / A, a magnification of A and a lens of C / A. The waves take
// it in that form, and so never step through a focus.
import { interpolate } from '../base/math/curves'
import { isInside } from './aperture'
import { frameAtExit, LAUNCH_FRAME, perAxis, type BeamFrame, type PerAxis } from './beam-frame'
import type { Bench, Stage } from './bench'
import { givenCut } from './coupler/cut'
import { pumpExit } from './coupler/pump-exit'
import { frontTiltBehind, raysFollowedBy, raysThrough, scaledOptic, type Optic, type Rays } from './elements/optic'
import { LOWEST_SHARE } from './materials/dispersion'
import type { PumpLight } from './pump-light'

/** What a list of optics does to the beam. Frequencies are in Hz. */
export interface Imaging {
  /** At the pump's centre frequency; the others' differs too little to count. */
  magnification: PerAxis
  /** In m of vacuum, before the magnification; of x and y, the longer */
  flight(frequency: number): number
  /** Of the wavefront that leaves, 1/m */
  curvature(frequency: number): PerAxis
  /** The delay for each metre of x in the beam that leaves, s/m */
  frontTilt: number
}

/** An aperture in a relay, as seen from the beam that enters */
export interface Stop {
  optic: Optic
  /** Whether that beam is imaged on it, so that its shadow is sharp */
  isAtImage: boolean
  /** The share of the light at a point in m that gets through */
  passes(x: number, y: number): number
}

/** Far from the centre frequency A may pass zero. No light is there, so it is held at this share of the centre's. */
const LEAST_SHARE_OF_A = 0.5
/** A flight of this many m blurs the pump's edges by a few µm. */
const IMAGE_DEPTH = 1e-3

/** The optics from a crystal's end into the next. `exit` is what its coupler does; left out, that of the given cut. */
export function opticsAfter({ coupler, relay, wavelengthScale }: Stage, exit?: Optic): Optic[] {
  const optics =
    relay.isIdeal || !coupler ? relay.optics : [exit ?? pumpExit(coupler, givenCut(coupler)), ...relay.optics]
  return wavelengthScale ? optics.map((optic) => scaledOptic(optic, wavelengthScale)) : optics
}

const longer = (a: number, b: number): number => (Math.abs(a) > Math.abs(b) ? a : b)

/** @param arriving the curvature of the wavefront that enters, 1/m */
export function imagingOf(bench: Bench, optics: Optic[], arriving: PerAxis): Imaging {
  const centre = bench.pump.centreFrequency
  const wavefront: Rays = { x: [1, 0, arriving.x, 1], y: [1, 0, arriving.y, 1] }
  const central = raysFollowedBy(wavefront, raysThrough(optics, centre))
  const magnification = perAxis((axis) => central[axis][0])
  function entryOverA(entry: 1 | 2, frequency: number): PerAxis {
    const rays = raysFollowedBy(wavefront, raysThrough(optics, Math.max(frequency, LOWEST_SHARE * centre)))
    return perAxis((axis) => {
      const share = Math.max(LEAST_SHARE_OF_A, rays[axis][0] / magnification[axis])
      return rays[axis][entry] / (share * magnification[axis])
    })
  }

  if (bench.physics.geometry === 'cartesian') {
    return {
      magnification,
      flight: (frequency) => Object.values(entryOverA(1, frequency)).reduce(longer),
      curvature: (frequency) => entryOverA(2, frequency),
      frontTilt: frontTiltBehind(optics, centre),
    }
  }
  // A round beam follows y, which no prism narrows. One that stands in for x and y takes after both.
  const axes = bench.standsFor === 'cartesian' ? (['x', 'y'] as const) : (['y', 'y'] as const)
  const both = (values: PerAxis): [number, number] => [values[axes[0]], values[axes[1]]]
  const [first, second] = both(magnification)
  return {
    magnification: perAxis(() => Math.sqrt(Math.abs(first * second))),
    flight: (frequency) => longer(...both(entryOverA(1, frequency))),
    curvature(frequency) {
      const [first, second] = both(entryOverA(2, frequency))
      return perAxis(() => (first + second) / 2)
    },
    frontTilt: 0,
  }
}

export function frameAfter(bench: Bench, { scale }: BeamFrame, { magnification, curvature }: Imaging): BeamFrame {
  return {
    scale: perAxis((axis) => scale[axis] * magnification[axis]),
    curvature: curvature(bench.pump.centreFrequency),
  }
}

export interface StageFrames {
  entry: BeamFrame
  exit: BeamFrame
  /** Of the relay after it */
  imaging: Imaging
}

/** The beam's frame along the whole chain, as far as it can be known without solving */
export function framesOf(bench: Bench): StageFrames[] {
  let next = LAUNCH_FRAME
  return bench.stages.map((stage, index) => {
    const [entry, exit] = [next, frameAtExit(bench, stage.crystal, next)]
    const imaging = imagingOf(bench, index < bench.stages.length - 1 ? opticsAfter(stage) : [], exit.curvature)
    next = frameAfter(bench, exit, imaging)
    return { entry, exit, imaging }
  })
}

/** The apertures among `optics`. What they stop is found by rays, which leave each point as `light` says. */
export function stopsOf({ pump, physics }: Bench, optics: Optic[], light?: PumpLight): Stop[] {
  const isRound = physics.geometry !== 'cartesian'
  const stretch = light && !isRound ? light.stretch : { x: 1, y: 1 }
  return optics.flatMap((optic, index) => {
    const { aperture } = optic
    if (Math.min(aperture.widthX, aperture.widthY) === Infinity) return []
    const rays = raysThrough(optics.slice(0, index), pump.centreFrequency)
    const [[ax, bx], [ay, by]] = [isRound ? rays.y : rays.x, rays.y]
    function passes(x: number, y: number): number {
      const radius = Math.hypot(x / stretch.x, y / stretch.y)
      const angles = light?.sheets.map((sheet) => interpolate(light.profile.x, sheet, radius)) ?? [0]
      const inside = angles.filter((angle) => {
        const perMetre = radius > 0 ? angle / radius : 0
        return isInside(aperture, x * (ax + bx * perMetre), y * (ay + by * perMetre))
      })
      return inside.length / angles.length
    }
    return { optic, isAtImage: Math.abs(longer(bx / ax, by / ay)) < IMAGE_DEPTH, passes }
  })
}
