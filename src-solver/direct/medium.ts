import { SPEED_OF_LIGHT, TWO_PI, VACUUM_PERMITTIVITY } from '../constants'
import { groupIndex, wavenumber } from '../materials/dispersion'
import type { Material } from '../materials/material'
import { signedBin } from '../math/fourier'
import type { Physics } from '../project/solver-schema'
import type { Grid } from './grid'

/** The coefficients of one wave equation, for each frequency */
export interface Band {
  index: Float64Array
  /** rad/m */
  wavenumber: Float64Array
  /** The linear phase in the pump's frame, rad/m */
  phaseRate: Float64Array
  /** The Fourier coefficient of the field in V/m, for a wave of 1 √(J/m²) */
  field: Float64Array
  /** The wave grows by −i × sign × this × the Fourier coefficient of a E (pump) or |a|² (THz). */
  mixing: Float64Array
}

export interface Medium {
  /** The pump also grows by −i × kerr × the Fourier coefficient of |a|² a. */
  pump: Band & { kerr: Float64Array }
  /** From zero frequency up, with the absorption of power in 1/m */
  terahertz: Band & { absorption: Float64Array }
}

const IMPEDANCE = 1 / (VACUUM_PERMITTIVITY * SPEED_OF_LIGHT)

/** The paper's Eqs. 1 and 2 in one material, for a pump of `size` frequencies. */
export function describeMedium(material: Material, physics: Physics, grid: Grid, size: number): Medium {
  const { centre, window } = grid
  const slowness = groupIndex(material, centre) / SPEED_OF_LIGHT
  const optical = new Float64Array(size).map((_, bin) => centre + signedBin(bin, size) / window)
  const coupled = physics.selfSteepening ? optical : optical.map(() => centre)
  const index = coupled.map((frequency) => material.opticalIndex(frequency))
  const field = index.map((n) => Math.sqrt((2 * IMPEDANCE) / (n * window)))
  const chi2 = physics.cascading ? material.chi2 : 0
  const n2 = physics.selfPhaseModulation ? material.n2 : 0
  const wavenumbers = optical.map((frequency) => wavenumber(material, frequency))
  const dispersion = (k: number, bin: number): number =>
    k - wavenumbers[0] - TWO_PI * (optical[bin] - centre) * slowness

  const terahertz = new Float64Array(grid.terahertzBins).map((_, bin) => bin / window)
  const terahertzIndex = terahertz.map((frequency) => material.terahertzIndex(frequency))
  const terahertzField = terahertzIndex.map((n) => Math.sqrt(IMPEDANCE / (2 * n * window)))
  const terahertzWavenumbers = terahertz.map((f, bin) => (TWO_PI * f * terahertzIndex[bin]) / SPEED_OF_LIGHT)

  return {
    pump: {
      index,
      wavenumber: wavenumbers,
      phaseRate: physics.dispersion ? wavenumbers.map(dispersion) : new Float64Array(size),
      field,
      mixing: coupled.map((f, bin) => (TWO_PI * f * chi2) / (index[bin] * SPEED_OF_LIGHT * field[bin])),
      kerr: coupled.map((f, bin) => (TWO_PI * f * VACUUM_PERMITTIVITY * index[bin] * n2) / (2 * field[bin])),
    },
    terahertz: {
      index: terahertzIndex,
      wavenumber: terahertzWavenumbers,
      phaseRate: terahertz.map((f, bin) => terahertzWavenumbers[bin] - TWO_PI * f * slowness),
      field: terahertzField,
      mixing: terahertz.map(
        (f, bin) => (TWO_PI * f * material.chi2) / (4 * terahertzIndex[bin] * SPEED_OF_LIGHT * terahertzField[bin]),
      ),
      absorption: terahertz.map((f) => (physics.terahertzAbsorption ? material.terahertzAbsorption(f) : 0)),
    },
  }
}
