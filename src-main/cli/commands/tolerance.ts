import { join } from 'node:path'
import type { Command } from 'commander'
import { STUDY_LIMITS } from '../../../src-solver/project/study-schema'
import { planTolerance, runTolerance, USUAL_ERRORS } from '../../../src-solver/studies/tolerance'
import { makeFolder, writeAtomic } from '../../files/disk'
import { parseError, seedOption, studyFrom } from '../../studies/arguments'
import { PointStore } from '../../studies/point-store'
import { poolRunner } from '../../studies/pool-runner'
import { toleranceText } from '../../studies/text'
import { loadProject, repeated, wholeNumber, withPool, withProjectOptions, type ProjectOptions } from '../options'
import { printJson, printWarnings } from '../output'

interface ToleranceOptions extends ProjectOptions {
  error?: string[]
  study?: string
  samples?: number
  seed?: number
  out?: string
}

export function register(program: Command): void {
  const usual = Object.entries(USUAL_ERRORS).map(([source, size]) => `${source}=${size}`)
  withProjectOptions(program.command('tolerance'))
    .description('show how the yield spreads under a lab’s errors, and which matter most')
    .argument('<FILE>', 'the project')
    .option(
      '--error <NAME=DEVIATION>',
      `an error’s standard deviation (repeatable; default: ${usual.join(' ')})`,
      repeated,
    )
    .option('--study <NAME>', 'start from a tolerance study saved in the project, by name or number')
    .option('--samples <N>', 'benches to draw (default: 100)', wholeNumber(2, STUDY_LIMITS.points))
    .addOption(seedOption())
    .option('--out <DIR>', 'where to write tolerance.json and keep finished samples; the same command resumes')
    .action(run)
}

async function run(file: string, options: ToleranceOptions): Promise<void> {
  const project = await loadProject(file, options)
  const { samples, seed, quality, out } = options
  const errors = options.error && Object.fromEntries(options.error.map(parseError))
  const study = studyFrom(project, 'tolerance', options.study, { errors, samples, seed, quality })
  planTolerance(project, study)
  if (out !== undefined) await makeFolder(out)

  const store = out === undefined ? undefined : new PointStore(out)
  const result = await withPool(options, (bench) => runTolerance(project, study, poolRunner(bench, store)))
  const document = { study, ...result }
  if (out !== undefined) await writeAtomic(join(out, 'tolerance.json'), `${JSON.stringify(document, null, 2)}\n`)
  if (options.json) printJson(document)
  else console.log(toleranceText(result))
  printWarnings(result.warnings)
}
