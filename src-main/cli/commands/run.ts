import { Option, type Command } from 'commander'
import { numericsSchema } from '../../../src-solver/project/solver-schema'
import { makeFolder } from '../../files/disk'
import { estimateOn, solveOn } from '../../pool/solve-on'
import { loadProject, withPool, withProjectOptions, type ProjectOptions } from '../options'
import { printJson, printWarnings } from '../output'
import { estimateText, summaryText } from '../summary-text'

const LONG_RUN_SECONDS = 5

interface RunOptions extends ProjectOptions {
  out?: string
}

export function register(program: Command): void {
  const methods = numericsSchema.shape.method.unwrap().options
  withProjectOptions(program.command('run'))
    .description('solve a project and print its THz yield')
    .argument('<FILE>', 'the project')
    .addOption(new Option('--method <METHOD>', "in place of the project's own").choices(methods))
    .option('--out <DIR>', 'write the summary, CSV tables and the fields (HDF5) there')
    .action(run)
}

async function run(file: string, options: RunOptions): Promise<void> {
  const project = await loadProject(file, options)
  const result = await withPool(options, async ({ pool, ...watching }) => {
    const expected = estimateOn(pool, project)
    if (options.out !== undefined) await makeFolder(options.out)
    if (expected.seconds > LONG_RUN_SECONDS && expected.bytes <= expected.memoryLimit)
      console.error(estimateText(expected))
    return solveOn(pool, { project, detail: options.out !== undefined }, watching)
  })
  if (options.json) printJson(result.summary)
  else console.log(summaryText(result))
  printWarnings(result.summary.warnings)
  if (options.out !== undefined) {
    const { writeResults } = await import('../../files/results')
    await writeResults(result, options.out)
  }
}
