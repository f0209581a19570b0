/** The fluence in J/m² that damages lithium niobate, for a pump whose envelope has this FWHM in s (the paper's Table 1). */
export function damageFluence(duration: number): number {
  return 1e5 * Math.sqrt(duration / 20e-9)
}
