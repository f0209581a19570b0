import { SPEED_OF_LIGHT, TWO_PI } from '../constants'
import type { TerahertzField } from '../system/result'
import { angularSpectrum, highestWavenumber, wavenumberRings } from './angular-spectrum'
import { energiesOf, mainBand, withinAperture } from './band'
import type { CouplerSetup } from './setup'
import { stripsOf, type Strip } from './strips'

/** Plane waves of nearly one frequency, inside the crystal. Those at −y mirror those at +y, and are counted with them. */
export interface WaveBundle {
  frequency: number
  /** Direction cosines */
  x: Float64Array
  y: Float64Array
  /** Of the energy inside the aperture */
  shares: Float64Array
}

/** A stage's main-band THz as it arrives at S1, in the forms that the coupler works with */
export interface TerahertzBeam {
  /** Inside the crystal's aperture */
  field: TerahertzField
  /** The share of the main band that is inside the aperture */
  apertureShare: number
  bundles: WaveBundle[]
  strips: Strip[]
}

/** These four hold a transmission to about 0.03 %. */
const RING_GROWTH = 0.04
const CONE_WIDTH = 0.04
const BUNDLE_WIDTH = 0.1
const WAVES_PER_ROOT_SHARE = 300

const IGNORED_SHARE = 1e-7
const GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2

/** Waves at nearly one angle to the axis. `sine` and `frequency` are sums weighted by `energy`. */
interface Cone {
  energy: number
  sine: number
  frequency: number
}

/** A dark field, and a field of a single ring, are taken as a plane wave along the axis. */
export function describeBeam(setup: CouplerSetup, atCrystalEnd: TerahertzField): TerahertzBeam {
  const band = mainBand(atCrystalEnd, setup.frequency.terahertz)
  const field = withinAperture(band, setup.aperture)
  const { byRing, total } = energiesOf(field)
  const before = energiesOf(band).total
  const apertureShare = before > 0 ? total / before : 1
  if (total > 0 && field.radii.length > 1) {
    return { field, apertureShare, bundles: splitIntoWaves(setup, field), strips: stripsOf(field.radii, byRing) }
  }
  const axial = {
    frequency: setup.frequency.terahertz,
    x: Float64Array.of(0),
    y: Float64Array.of(0),
    shares: Float64Array.of(1),
  }
  return { field, apertureShare, bundles: [axial], strips: setup.pumpStrips }
}

function splitIntoWaves(setup: CouplerSetup, field: TerahertzField): WaveBundle[] {
  const { wavenumbers, areas } = wavenumberRings(field.radii.at(-1)!, highestWavenumber(field), RING_GROWTH)
  const { re, im } = angularSpectrum(field, wavenumbers)
  const bundles = new Map<number, Map<number, Cone>>()
  let total = 0
  field.frequencies.forEach((frequency, wave) => {
    const bundle = Math.round((frequency / setup.frequency.terahertz - 1) / BUNDLE_WIDTH)
    const cones = bundles.get(bundle) ?? new Map<number, Cone>()
    bundles.set(bundle, cones)
    const wavenumber = (TWO_PI * frequency * setup.crystal.terahertzIndex(frequency)) / SPEED_OF_LIGHT
    for (let k = 0, at = wave * areas.length; k < areas.length; k++, at++) {
      const energy = areas[k] * (re[at] * re[at] + im[at] * im[at])
      const sine = wavenumbers[k] / wavenumber
      total += energy
      if (sine >= 1) continue
      const key = Math.round(Math.log(sine) / CONE_WIDTH)
      let cone = cones.get(key)
      if (!cone) cones.set(key, (cone = { energy: 0, sine: 0, frequency: 0 }))
      cone.energy += energy
      cone.sine += energy * sine
      cone.frequency += energy * frequency
    }
  })
  return [...bundles.values()]
    .map((cones) => [...cones.values()].filter(({ energy }) => energy > IGNORED_SHARE * total))
    .filter((cones) => cones.length > 0)
    .map((cones) => spreadAroundCones(cones, total))
}

/** Strong cones get more waves. Each cone's are turned against the last one's, so that their errors do not add up. */
function spreadAroundCones(cones: Cone[], total: number): WaveBundle {
  const [x, y, shares]: number[][] = [[], [], []]
  cones.forEach(({ energy, sine }, cone) => {
    const count = Math.ceil(WAVES_PER_ROOT_SHARE * Math.sqrt(energy / total))
    const turn = (0.5 + cone * GOLDEN_RATIO) % 1
    for (let wave = 0; wave < count; wave++) {
      const azimuth = (TWO_PI * (wave + turn)) / count
      x.push((sine / energy) * Math.cos(azimuth))
      y.push((sine / energy) * Math.abs(Math.sin(azimuth)))
      shares.push(energy / total / count)
    }
  })
  const sum = (key: keyof Cone): number => cones.reduce((value, cone) => value + cone[key], 0)
  return {
    frequency: sum('frequency') / sum('energy'),
    x: Float64Array.from(x),
    y: Float64Array.from(y),
    shares: Float64Array.from(shares),
  }
}
