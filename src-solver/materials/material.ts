/** A material at one temperature. Frequencies are in Hz, and all else is SI. */
export interface Material {
  name: string
  /** Where the data comes from */
  source: string
  /** Smooth, finite and above zero at every frequency above zero, far outside the valid range too */
  opticalIndex(frequency: number): number
  /** At least 1 and finite at every frequency from zero up */
  terahertzIndex(frequency: number): number
  /** Of power, 1/m; never negative */
  terahertzAbsorption(frequency: number): number
  /** χ⁽²⁾ = 2 d, m/V */
  chi2: number
  /** Kerr index, m²/W */
  n2: number
  /** Where the data holds, as [lowest, highest]; left out where no limit is known */
  validRange: { optical?: [number, number]; terahertz?: [number, number]; temperature?: [number, number] }
}
