import { existsSync, readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { makeProgram } from '../../src-main/cli/program'
import * as library from '../../src-solver'
import { commands, EXAMPLES, expectAll, openFrozen, promised } from './release'
import { flagsIn, shapeOf } from './shape'

const program = await makeProgram()

describe('the library keeps the release’s', () => {
  const project = library.withValues(openFrozen('small.terastage'), { 'physics.geometry': 'radial' })

  it('functions, types and examples', () => {
    expectAll(promised.library.exports, Object.keys(library))
    expectAll(promised.library.types, readFileSync('src-solver/index.ts', 'utf8').split(/\W+/))
    expect(EXAMPLES.filter((name) => !existsSync(`resources/examples/${name}.terastage`))).toEqual([])
  })

  it('keys of a result, an estimate and a material', async () => {
    expectAll(promised.library.solve, shapeOf(await library.solve(project, { detail: true })))
    expectAll(promised.library.estimate, shapeOf(library.estimate(project)))
    expectAll(promised.library.material, Object.keys(library.resolveMaterial(project, 'lithium-niobate', 80)))
  })
})

it.each(commands)('%s keeps the release’s flags', (name, { flags }) => {
  expectAll(flags, flagsIn(program.commands.find((command) => command.name() === name)!.helpInformation()))
})
