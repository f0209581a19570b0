import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { dependenciesAreCurrent, readJson } from '../../../src-main/scripts/checkout.js'
import { tally } from '../../../src-main/scripts/tally.js'
import { scratchFolder } from '../scratch'

it('installs again when a package is missing or not at its locked version', () => {
  const root = scratchFolder()
  const packages = { '': { devDependencies: { tool: '^2' } }, 'node_modules/tool': { version: '2.1.0' } }
  writeFileSync(join(root, 'package-lock.json'), JSON.stringify({ packages }))
  expect(dependenciesAreCurrent(root)).toBe(false)

  mkdirSync(join(root, 'node_modules/tool'), { recursive: true })
  writeFileSync(join(root, 'node_modules/tool/package.json'), '{"version":"2.0.0"}')
  expect(dependenciesAreCurrent(root)).toBe(false)
  writeFileSync(join(root, 'node_modules/tool/package.json'), '{"version":"2.1.0"}')
  expect(dependenciesAreCurrent(root)).toBe(true)
})

it('has a lock file that matches package.json and names no registry', () => {
  const { dependencies, devDependencies } = readJson('package.json')
  const locked = readJson('package-lock.json').packages['']
  expect([locked.dependencies, locked.devDependencies]).toEqual([dependencies, devDependencies])
  expect(readFileSync('package-lock.json', 'utf8')).not.toContain('"resolved"')
})

it('counts the tests of both runners, and excuses only the Electron test from running', () => {
  const xml = `
    <testcase classname="test/a.test.ts" name="passes"></testcase>
    <testcase classname="test/a.test.ts" name="fails"><failure message="no"/></testcase>
    <testcase classname="test/slurm.test.ts" name="needs Slurm"><skipped/></testcase>
    <testcase name="opens" classname="electron.spec.ts"><skipped></skipped></testcase>`
  expect(tally(xml)).toEqual({ passed: 1, failed: 1, skipped: 2, wronglySkipped: ['needs Slurm'] })
})
