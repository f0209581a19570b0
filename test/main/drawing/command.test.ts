import { spawnSync } from 'node:child_process'
import { existsSync, readdirSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { expect, test } from 'vitest'
import expected from '../../cases/expected.json'
import { scratchFolder } from '../scratch'

const ROOT = resolve(import.meta.dirname, '../../..')

function coupler(name: string, ...flags: string[]) {
  const args = [
    join(ROOT, 'out/main/cli.js'),
    'coupler',
    join(ROOT, 'test/cases', `${name}.json`),
    '--quality',
    'preview',
    ...flags,
  ]
  return spawnSync(process.execPath, args, { encoding: 'utf8' })
}

test('it finds the best cut for the stage’s own beam, and exports five files', () => {
  const folder = join(scratchFolder(), 'drawings')
  const { status, stdout } = coupler('single-stage', '--set', 'stages.0.coupler.cut=best', '--export', folder, '--json')
  const { value, within } = expected['single-stage-best-cut'].expect.transmission
  expect(status).toBe(0)
  expect(Math.abs(JSON.parse(stdout).transmission - value)).toBeLessThan(within)
  expect(readdirSync(folder).sort()).toEqual(
    ['csv', 'dxf', 'pdf', 'step', 'stl'].map((format) => `single-stage-stage-1.${format}`),
  )
})

test('it prints the angles as a table', () => {
  expect(coupler('rounded-indices').stdout).toMatch(/α2 .* 94\.764° +94° 45′ 49″/)
})

test.each([
  [
    'single-stage',
    ['--set', 'stages.0.coupler.cut=typed', '--set', 'stages.0.coupler.alpha2Deg=99'],
    /at S2, the THz is totally reflected/,
  ],
  ['single-stage', ['--stage', '2'], /--stage is 2.* 1/],
  ['short-pump', [], /Stage 1 has no coupler/],
])('%s with %j is refused, and nothing is drawn', (name, flags, message) => {
  const folder = join(scratchFolder(), 'drawings')
  const { status, stdout, stderr } = coupler(name, ...flags, '--export', folder)
  expect([status, stdout, existsSync(folder)]).toEqual([2, '', false])
  expect(stderr).toMatch(message)
})
