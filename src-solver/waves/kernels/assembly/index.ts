// AssemblyScript, compiled by `npm run build:kernels`. ../simd/exports.ts declares these for TypeScript.
export { reorder, setHarmonics, setShape, sumRuns, toSpectrum } from './column'
export { STRIP, diffract, respond, setDiffraction } from './diffraction'
export { multiply } from './matrix'
export { drift, fillRotation, kick, setStrength, setWarp } from './nonlinear'
export { advanceWave, setPieces } from './terahertz'

export function heapStart(): usize {
  return __heap_base
}
