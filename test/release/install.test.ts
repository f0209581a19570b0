// The package as a user gets it: installed outside the checkout, with its dependencies from the registry.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { extname, join, resolve } from 'node:path'
import { createInterface } from 'node:readline'
import { chromium } from '@playwright/test'
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import playwrightConfig from '../../playwright.config'
import { parseProjectBytes, solve, withValues } from '../../src-solver'
import { scratchFolder } from '../main/scratch'
import { installFromGit, installFromPack, run, snapshot, USER_ENV, type Installed } from './installs'

const SMALL = { 'stages.*.crystal.lengthMm': 5, 'numerics.quality': 'preview' }
const SMALL_FLAGS = Object.entries(SMALL).flatMap(([path, value]) => ['--set', `${path}=${value}`])

const scratch = mkdtempSync(join(tmpdir(), 'terastage-release-'))
const installs: Record<string, Installed> = {}

beforeAll(async () => {
  const repository = join(scratch, 'repository')
  await snapshot(repository)
  ;[installs.git, installs.pack] = await Promise.all([
    installFromGit(repository, join(scratch, 'git')),
    installFromPack(repository, join(scratch, 'pack')),
  ])
  // Nothing that is installed may lean on where it came from.
  rmSync(repository, { recursive: true })
})
afterAll(() => rmSync(scratch, { recursive: true, force: true }))

async function efficiencyInCheckout(example: string, values: Record<string, unknown>): Promise<number> {
  const project = parseProjectBytes(readFileSync(`resources/examples/${example}.terastage`))
  return (await solve(withValues(project, values))).summary.totalEfficiency
}

describe.each(['pack', 'git'])('installed from %s', (source) => {
  const example = (name: string): string => join(installs[source].packageFolder, `resources/examples/${name}.terastage`)
  const terastage = (folder: string, ...args: string[]): Promise<string> =>
    run(folder, installs[source].command, ...args)
  const extensionsIn = (folder: string): string[] => readdirSync(folder).map((name) => extname(name))

  it('holds every example', () => {
    expect(readdirSync(join(installs[source].packageFolder, 'resources/examples'))).toEqual(
      readdirSync('resources/examples'),
    )
  })

  it('runs an example to the same yield as the checkout, and writes its results', async () => {
    const folder = scratchFolder()
    const summary = JSON.parse(
      await terastage(folder, 'run', example('two-stage'), ...SMALL_FLAGS, '--json', '--out', '.'),
    )
    expect(summary.totalEfficiency / (await efficiencyInCheckout('two-stage', SMALL))).toBeCloseTo(1, 4)
    expect(extensionsIn(folder)).toEqual(expect.arrayContaining(['.json', '.csv', '.h5']))
  })

  it('exports a coupler, with its fonts', async () => {
    const folder = scratchFolder()
    await terastage(folder, 'coupler', example('single-stage'), ...SMALL_FLAGS, '--export', '.')
    expect(extensionsIn(folder).sort()).toEqual(['.csv', '.dxf', '.pdf', '.step', '.stl'])
  })

  it('serves the app, which solves the two-stage example and offers the others', async () => {
    const folder = scratchFolder()
    const env = { ...USER_ENV, TERASTAGE_DATA: folder }
    const server = spawn(installs[source].command, ['serve', ...SMALL_FLAGS], { cwd: folder, env })
    onTestFinished(async () => void (server.kill() && (await once(server, 'exit'))))
    const [address] = await once(createInterface(server.stdout), 'line')

    const browser = await chromium.launch(playwrightConfig.use!.launchOptions)
    onTestFinished(() => browser.close())
    const page = await browser.newPage()
    await page.goto(address)
    const shown = page.getByRole('status', { name: 'Total efficiency' }).locator('strong').filter({ hasText: /\d/ })
    expect(Number(await shown.textContent()) / 100 / (await efficiencyInCheckout('two-stage', SMALL))).toBeCloseTo(1, 1)

    await page.getByRole('menuitem', { name: 'File' }).click()
    await page.getByRole('menuitem', { name: 'Examples' }).click()
    const { name } = parseProjectBytes(readFileSync(example('single-stage')))
    await page.getByRole('dialog').getByText(name, { exact: true }).waitFor()
  })
})

it('type-checks and runs the example in the library’s manual', async () => {
  const project = join(scratch, 'pack')
  writeFileSync(join(project, 'example.ts'), readFileSync('docs/library.md', 'utf8').match(/```ts\n(.*?)```/s)![1])
  // Declarations that had decayed to `any` would pass the example, but not this.
  const misspelt =
    "// @ts-expect-error\nexport const read = (project: import('terastage').Project) => project.pump.sigmaCm"
  writeFileSync(join(project, 'misspelt.ts'), misspelt)
  const flags = ['--strict', '--module', 'nodenext', '--types', 'node', '--typeRoots', resolve('node_modules/@types')]
  await run(
    project,
    process.execPath,
    resolve('node_modules/typescript/bin/tsc'),
    ...flags,
    'example.ts',
    'misspelt.ts',
  )

  const percent = 100 * (await efficiencyInCheckout('single-stage', SMALL))
  expect(await run(project, process.execPath, 'example.js')).toContain(`5 mm: ${percent.toFixed(3)} %\n`)
})
