import { expect, it } from 'vitest'
import { valuesFrom } from '../../../src-main/cli/options'

it.each([
  ['a=20', 20],
  [' a = .5 ', 0.5],
  ['a=+1e3', 1000],
  ['a=false', false],
  ['a=gdd', 'gdd'],
  ['a=x=y', 'x=y'],
  ['a="20"', '20'],
  ['a=0,3', '0,3'],
  ['a={"kind":"bare"}', { kind: 'bare' }],
  ['a=', undefined],
])('reads --set %s', (assignment, value) => {
  expect(valuesFrom({ set: [assignment] })).toStrictEqual({ a: value })
})

it('applies changes in the order given, the last one winning', () => {
  const values = valuesFrom({ set: ['stages.0.x=1', 'stages.*.x=2', 'stages.0.x=3'] })
  expect(Object.entries(values)).toEqual([
    ['stages.*.x', 2],
    ['stages.0.x', 3],
  ])
})
