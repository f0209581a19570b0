/**
 * The time warp interpolates with a windowed sinc in barycentric form: the samples k before and after have the weights
 * λ_k / (x ∓ k). Its delay is right to 0.05 % up to half of Nyquist, which is about as far as the light fills a band.
 * Lagrange weights of this width are 1.4 % short there.
 */
export const REACH = 5

/** The weights have a pole at one sample, so a longer warp is done in parts, up to this many. */
export const LONGEST_WARP = 0.75
export const MOST_WARP_PARTS = 64

const KAISER = { shape: 8, halfWidth: REACH + 0.7 }

function besselI0(x: number): number {
  let sum = 1
  for (let k = 1, term = 1; k < 40; k++) sum += term *= (x / (2 * k)) ** 2
  return sum
}

/** λ_k for k = 1 … REACH */
export const WARP_WEIGHTS = Float64Array.from({ length: REACH }, (_, index) => {
  const taper = Math.sqrt(1 - ((index + 1) / KAISER.halfWidth) ** 2)
  return ((index % 2 === 0 ? -1 : 1) * besselI0(KAISER.shape * taper)) / besselI0(KAISER.shape)
})
