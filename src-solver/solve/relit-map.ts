// A scale model has the pump's fluence at many radii, but its spectra are too narrow. The result has the real spectra at few.
import { interpolate } from '../base/math/curves'
import { sum } from '../base/math/sums'
import { spectralMap, type PumpView, type SpectralMap } from '../waves/pump-view'

/**
 * The spectrum that is `share` of the way from one to another, both of sum 1. Their light is paired in order of
 * frequency and moves, so that a narrow spectrum widens into a broad one where a mean would show both.
 */
export function spectrumBetween(from: Float64Array, to: Float64Array, share: number): Float64Array {
  const between = new Float64Array(from.length + 1)
  let [here, there, leftHere, leftThere] = [0, 0, from[0], to[0]]
  while (here < from.length && there < to.length) {
    const moved = Math.min(leftHere, leftThere)
    const place = here + share * (there - here)
    const bin = Math.floor(place)
    between[bin] += moved * (bin + 1 - place)
    between[bin + 1] += moved * (place - bin)
    if (leftHere > leftThere) [leftHere, leftThere] = [leftHere - moved, to[++there]]
    else [leftHere, leftThere] = [from[++here], leftThere - moved]
  }
  return between.subarray(0, from.length)
}

/** The spectra of `map` at the radii of `lit`, each with the fluence that `lit` has there */
export function relitMap(map: SpectralMap, lit: PumpView): SpectralMap {
  const { frequencies, values } = map
  const rings = [...map.radii].flatMap((radius, row) => {
    const spectrum = frequencies.map((_, bin) => values[bin * map.radii.length + row])
    const total = sum(spectrum)
    return total > 0 ? [{ radius, shape: spectrum.map((density) => density / total) }] : []
  })
  if (rings.length === 0) return map
  const [radii, indices] = [rings.map(({ radius }) => radius), [...rings.keys()]]
  const spectra = Array.from(lit.map.radii, (radius) => {
    const at = interpolate(radii, indices, radius)
    const total = interpolate(lit.profile.x, lit.profile.y, radius) / (frequencies[1] - frequencies[0])
    return spectrumBetween(rings[Math.floor(at)].shape, rings[Math.ceil(at)].shape, at % 1).map((part) => part * total)
  })
  return spectralMap(frequencies, lit.map.radii, spectra)
}
