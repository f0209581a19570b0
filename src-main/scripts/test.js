// `npm test [-- FILTER...]`: installs, builds, then runs the unit tests and the browser tests.
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fail, installAndBuild, run } from './checkout.js'
import { ensureChromium, PLAYWRIGHT } from './chromium.js'
import { tally } from './tally.js'

const VITEST = 'node_modules/vitest/vitest.mjs'

installAndBuild()
const TERASTAGE_CHROMIUM = await ensureChromium()

const filters = process.argv.slice(2)
const folder = mkdtempSync(join(tmpdir(), 'terastage-reports-'))
const reports = [join(folder, 'unit.xml'), join(folder, 'browser.xml')]

const unitFlags = ['--project=unit', '--passWithNoTests', '--reporter=default', '--reporter=junit']
const unitPassed = run(process.execPath, [VITEST, 'run', ...unitFlags, `--outputFile=${reports[0]}`, ...filters], {
  TERASTAGE_CHROMIUM,
})
const browserFlags = ['--pass-with-no-tests', '--reporter=list,junit']
const browserPassed = run(process.execPath, [PLAYWRIGHT, 'test', ...browserFlags, ...filters], {
  TERASTAGE_CHROMIUM,
  PLAYWRIGHT_JUNIT_OUTPUT_FILE: reports[1],
})

const xml = reports.map((file) => (existsSync(file) ? readFileSync(file, 'utf8') : '')).join('')
rmSync(folder, { recursive: true })
const { passed, failed, skipped, wronglySkipped } = tally(xml)
console.log(`${passed} passed, ${failed} failed, ${skipped} skipped`)

if (!unitPassed || !browserPassed) process.exit(1)
if (passed + skipped === 0) fail('No test ran.')
if (process.env.CI && wronglySkipped.length) fail(`CI may not skip these tests:\n  ${wronglySkipped.join('\n  ')}`)
