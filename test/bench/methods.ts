import { formatNumber } from '../../src-solver/base/format'
import { median } from '../../src-solver/data/statistics'
import { scalarKernels } from '../../src-solver/waves/kernels/scalar'
import { simdKernels } from '../../src-solver/waves/kernels/simd'
import { design, onePass } from '../solver/designs'
import { extrapolateDirectSeconds } from './direct-rate'
import { megabytes, seconds, table, times } from './text'
import { fresh, secondsOf, warmRuns } from './timing'

const STANDARD_GRID = { step: 1, mesh: 1 }

async function passSeconds(project, options, repeats = 3) {
  const taken = []
  while (taken.length <= repeats) taken.push(await secondsOf(() => onePass(fresh(project), STANDARD_GRID, options)))
  return median(taken.slice(1))
}

export async function methods() {
  const single = design('single-stage')
  const scalar = await passSeconds(single, { kernels: scalarKernels })
  const simd = await passSeconds(single, { kernels: simdKernels }, 9)
  const full = await passSeconds(single, { base: 'full' }, 1)
  const direct = await extrapolateDirectSeconds(single)
  return table(
    'Kernels and methods: one pass of single-stage on the standard grid, on one core',
    ['Method', 'Time', 'Against beat', 'Aim'],
    [
      ['beat', seconds(simd), times(1), ''],
      ['beat on the scalar twin', seconds(scalar), times(scalar / simd), '× 5'],
      ['full', seconds(full), times(full / simd), ''],
      ['direct (extrapolated from a few steps)', `${formatNumber(direct / 3600, 2)} h`, times(direct / simd), ''],
    ],
  )
}

export async function growth() {
  const small = {
    'pump.durationPs': 50,
    'pump.peakFluenceJPerCm2': 0.2,
    'stages.0.crystal.lengthMm': 5,
    'stages.0.relay.compensation': 'gdd',
    'physics.pumpDiffraction': false,
  }
  const rows = []
  for (const method of ['beat', 'full']) {
    const base = design('short-pump', { ...small, 'numerics.method': method })
    let first
    for (const [change, values] of [
      ['none', {}],
      ['10 × duration', { 'pump.durationPs': 500 }],
      ['10 × length', { 'stages.0.crystal.lengthMm': 50 }],
      ['10 × stages', { stages: Array(10).fill(base.stages[0]) }],
    ]) {
      const project = design('short-pump', { ...small, 'numerics.method': method, ...values })
      const [{ seconds: time, peakBytes: bytes }] = await warmRuns([{ project, workers: 1 }])
      first ??= time
      rows.push([method, change, seconds(time), times(time / first), megabytes(bytes)])
    }
  }
  const title = 'Growth from one 5 mm stage at 50 ps and 0.2 J/cm², without pump diffraction, on one core'
  return table(title, ['Method', 'Change', 'Time', 'Ratio', 'Memory'], rows)
}
