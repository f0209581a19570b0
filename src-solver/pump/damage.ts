/** A fluence that is typed to four digits may round to just above the limit. */
export function exceedsDamageLimit(share: number): boolean {
  return share > 1.0005
}

/** A hot spot's height is less well known than the yield, so it is warned of only from this share of the limit. */
export const FOCUSED_SHARE = 1.1

/** The fluence in J/m² that damages lithium niobate, for a pump whose envelope has this FWHM in s (the paper's Table 1). */
export function damageFluence(duration: number): number {
  return 1e5 * Math.sqrt(duration / 20e-9)
}
