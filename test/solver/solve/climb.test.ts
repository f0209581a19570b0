import { describe, expect, test } from 'vitest'
import { climb, leastRungs } from '../../../src-solver/solve/climb'

const FIRST = { step: 0, time: 0, across: 0 }

/** Climbs towards a true value of 0, with an error of second order in each way */
async function climbed(sizes, last = { step: 9, time: 9, across: 9 }) {
  const [passes, foretold] = [[], []]
  const outcome = await climb({
    first: FIRST,
    last,
    allowed: () => 0.01,
    fits: () => true,
    async pass(levels, later) {
      foretold.push(later)
      passes.push(levels)
      return Object.keys(levels).reduce((total, way) => total + sizes[way] / 2.25 ** levels[way], 0)
    },
    difference: (coarse, fine) => Math.abs(coarse - fine),
  })
  return { ...outcome, passes, foretold }
}

describe('refinement', () => {
  test('an easy problem takes the planned passes and no more', async () => {
    const { passes } = await climbed({ step: 1e-4, time: 1e-4, across: 1e-4 })
    expect(passes).toEqual(leastRungs(FIRST))
    expect(passes.at(-1)).toEqual(FIRST)
  })

  test('an error in time is brought down before the dear grid across the beam is tried', async () => {
    const { passes, result, error } = await climbed({ step: 1e-4, time: 0.05, across: 1e-4 })
    expect(passes.filter(({ across }) => across >= 0)).toEqual([{ step: 0, time: 3, across: 0 }])
    expect(error).toBeLessThan(0.01)
    expect(error).toBeGreaterThan(result)
  })

  test('each pass is told of those that are certain to follow it', async () => {
    const easy = await climbed({ step: 1e-4, time: 1e-4, across: 1e-4 })
    expect(easy.foretold).toEqual(easy.passes.map((_, index) => easy.passes.slice(index + 1)))
    const { passes, foretold } = await climbed({ step: 1e-4, time: 0.05, across: 1e-4 })
    expect(foretold.slice(-2)).toEqual([[passes.at(-1)], []])
  })

  test('errors of opposite sign do not hide each other', async () => {
    const { passes } = await climbed({ step: 1e-4, time: 0.05, across: -0.05 })
    expect(Math.min(passes.at(-1).time, passes.at(-1).across)).toBeGreaterThan(2)
  })

  test('nothing more is spent once a way that can go no further decides the error', async () => {
    const { passes, error } = await climbed({ step: 0.05, time: 1e-3, across: 1e-3 }, { step: 0, time: 9, across: 9 })
    expect(passes).toEqual(leastRungs(FIRST))
    expect(error).toBeGreaterThan(0.05)
  })
})
