import { readdirSync } from 'node:fs'
import { expect, it } from 'vitest'
import { optimizationSchema, sweepSchema } from '../../../src-solver/project/study-schema'
import { checkOptimization } from '../../../src-solver/studies/optimize'
import { parametersOf } from '../../../src-solver/studies/parameters'
import { suggestRange, suggestVariables } from '../../../src-solver/studies/suggest'
import { planSweep } from '../../../src-solver/studies/sweep'
import { caseProject, example, EXAMPLES } from './toy-bench'

const names = readdirSync(EXAMPLES).map((file) => file.replace('.terastage', ''))

it('frees the lengths, the periods and the dispersion, widely enough to hold the tuned two-stage design', () => {
  const variables = suggestVariables(caseProject('two-stage'))
  const tuned = checkOptimization(
    caseProject('two-stage-tuned'),
    optimizationSchema.parse({ kind: 'optimize', vary: variables }),
  )
  expect(tuned.map(({ label }) => label)).toEqual([
    'Stage 1: length',
    'Stage 1: poling period',
    'Stage 1: extra dispersion',
    'Stage 2: length',
    'Stage 2: poling period',
  ])
  expect(variables.filter(({ min, max }, index) => !(min < tuned[index].value! && tuned[index].value! < max))).toEqual(
    [],
  )
})

it('frees the fluence only when it is above the damage limit', () => {
  const [first] = suggestVariables(caseProject('two-stage', { 'pump.peakFluenceJPerCm2': 1.2 }))
  expect(first).toEqual({ path: 'pump.damageFraction', min: 0.5, max: 1 })
})

it.each(names)('suggests only what can be run on %s', (name) => {
  const project = example(name)
  const study = optimizationSchema.parse({ kind: 'optimize', vary: suggestVariables(project) })
  expect(() => checkOptimization(project, study)).not.toThrow()
  for (const { path } of parametersOf(project)) {
    const { min: from, max: to } = suggestRange(project, path)
    expect(
      () => planSweep(project, sweepSchema.parse({ kind: 'sweep', vary: [{ path, from, to, count: 2 }] })),
      path,
    ).not.toThrow()
  }
})
