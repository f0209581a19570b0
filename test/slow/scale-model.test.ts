import { expect, it } from 'vitest'
import { INLINE_TASK } from '../../src-solver/base/task'
import { chainDesign } from '../calibrate/designs'
import { correct, correctionOf } from '../calibrate/trials'

it('states an error that covers the real pump’s correction, where that has structure which no model has', async () => {
  // A 1 mm beam near the damage limit, whose correction falls by a tenth between the last model and the real pump
  const project = chainDesign(2025002)
  const modelled = await correct(correctionOf(project, true), INLINE_TASK)
  const real = await correct(correctionOf(project, false), INLINE_TASK)
  expect(Math.abs(modelled.changes[1] - real.changes[1])).toBeLessThan(modelled.gridError)
})
