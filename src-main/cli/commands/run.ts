import { Option, type Command } from 'commander'
import { InputError } from '../../../src-solver/base/errors'
import { hasElements } from '../../../src-solver/project/has-elements'
import { numericsSchema } from '../../../src-solver/project/solver-schema'
import type { RunResult } from '../../../src-solver/solve/result'
import { byCost } from '../../../src-solver/studies/advice/warning-cost'
import type { MaterialRange } from '../../../src-solver/studies/material-range/range'
import type { ReportedResult } from '../../../src-solver/views/report/report'
import type { Table } from '../../../src-solver/views/table'
import { makeFolder } from '../../files/disk'
import { estimateOn, solveOnce } from '../../pool/solve-on'
import { loadProject, withPool, withProjectOptions, type ProjectOptions } from '../options'
import { printJson, printWarnings } from '../output'
import { estimateText, summaryText } from '../summary-text'
import { tableText } from '../table-text'

const LONG_RUN = { seconds: 5, mostSeconds: 20 }

interface RunOptions extends ProjectOptions {
  out?: string
  materialRange?: boolean
}

export function register(program: Command): void {
  const methods = numericsSchema.shape.method.unwrap().options
  withProjectOptions(program.command('run'))
    .description('solve a project and print its THz yield')
    .argument('<FILE>', 'the project')
    .addOption(new Option('--method <METHOD>', "in place of the project's own").choices(methods))
    .option('--out <DIR>', 'write the summary, CSV tables and the fields (HDF5) there')
    .option('--material-range', 'also give the range that the material data allows, with the pump retuned')
    .action(run)
}

/** Their code is loaded only for a project that has them, so that a plain run starts quickly. */
async function furtherTables(result: RunResult, range?: MaterialRange): Promise<string[]> {
  const { focus } = result.summary
  const tables: Table[] = []
  if (hasElements(result.project)) {
    const { beamPathView } = await import('../../../src-solver/views/beam-path-view')
    tables.push(...Object.values(beamPathView(result).tables))
  }
  if (focus) tables.push(...(await import('../../../src-solver/views/table-plan/focus-views')).focusTables(focus))
  if (range)
    tables.push((await import('../../../src-solver/views/measurements/material-range')).materialRangeTable(range))
  return tables.map((table) => `${table.title}\n${tableText(table)}`)
}

async function run(file: string, options: RunOptions): Promise<void> {
  const project = await loadProject(file, options)
  const listsElements = !options.json && hasElements(project)
  const result: ReportedResult = await withPool(options, async ({ pool, ...watching }) => {
    const expected = estimateOn(pool, project)
    if (options.out !== undefined) await makeFolder(options.out)
    const isLong = expected.seconds > LONG_RUN.seconds || expected.mostSharedSeconds > LONG_RUN.mostSeconds
    if (isLong && expected.fieldBytes <= expected.memoryLimit) console.error(estimateText(expected))
    const solved = await solveOnce(
      pool,
      { project, detail: options.out !== undefined || listsElements },
      watching,
      expected,
    )
    if (!options.materialRange && options.out === undefined) return solved
    const { materialRange } = await import('../../../src-solver/studies/material-range/range')
    const { poolRunner } = await import('../../studies/pool-runner')
    const range = await materialRange(project, poolRunner({ pool, ...watching }), solved.summary).catch(
      (error: unknown) => {
        // The report is written without a range that was not asked for.
        if (options.materialRange || !(error instanceof InputError)) throw error
        return undefined
      },
    )
    return { ...solved, range }
  })
  const materialRange = options.materialRange ? result.range : undefined
  if (options.json) printJson({ ...result.summary, materialRange })
  else console.log([summaryText(result), ...(await furtherTables(result, materialRange))].join('\n\n'))
  printWarnings(byCost(result.summary.warnings, result.summary))
  if (options.out !== undefined) {
    const { writeResults } = await import('../../files/results')
    await writeResults(result, options.out)
  }
}
