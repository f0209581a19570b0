import { once } from 'node:events'
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { describe, expect, it } from 'vitest'
import type { Summary } from '../../../src-solver/solve/result'
import { scratchFolder } from '../scratch'
import { casePath, start, terastage } from './terastage'

const PLANE_WAVE = casePath('plane-wave')
const QUICK = ['--quality', 'preview', '--set', 'stages.0.crystal.lengthMm=2']
const preview = (...args: string[]) => terastage('run', PLANE_WAVE, ...QUICK, ...args)

function fileWith(content: string | Uint8Array): string {
  const path = join(scratchFolder(), 'design.terastage')
  writeFileSync(path, content)
  return path
}

describe('terastage run', () => {
  it('prints the same numbers as JSON and as text', async () => {
    const [json, readable] = [await preview('--json'), await preview()]
    const summary: Summary = JSON.parse(json.stdout)
    expect([json.status, readable.status]).toEqual([0, 0])
    expect(summary).toMatchObject({ quality: 'preview', method: 'beat' })
    expect(summary.totalEfficiency).toBeGreaterThan(0)
    const printed = Number(/Total efficiency +≈? ?([\d.]+)/.exec(readable.stdout)?.[1])
    expect(printed / (100 * summary.totalEfficiency)).toBeCloseTo(1, 2)
  })

  it('applies each --set, and puts warnings on standard error', async () => {
    const changes = ['pump.peakFluenceJPerCm2=3', 'stages.*.crystal.lengthMm=2', 'name=A\x1b[2J']
    const { stdout, stderr } = await preview(...changes.flatMap((change) => ['--set', change]))
    expect(stderr).toMatch(/^warning: .*damage/m)
    expect(stdout).toMatch(/^A\ufffd\[2J\n/)
  })

  it('takes --method', async () => {
    const { stdout } = await preview('--json', '--method', 'full')
    expect(JSON.parse(stdout).method).toBe('full')
  })

  it('writes the results with --out', async () => {
    const folder = join(scratchFolder(), 'new', 'results')
    const { stdout } = await preview('--json', '--out', folder)
    expect(JSON.parse(readFileSync(join(folder, 'summary.json'), 'utf8'))).toEqual(JSON.parse(stdout))
    expect(readdirSync(folder).join()).toMatch(/\.h5\b/)
  })

  it.skipIf(process.platform === 'win32')(
    'gives the time and memory of a long run first, and stops at Ctrl+C',
    async () => {
      const child = start('run', casePath('four-stage-compensated'), '--quality', 'fine', '--method', 'full', '--json')
      expect(String(await once(child.stderr, 'data'))).toMatch(/full method needs \d.*B .* about \d.*, or up to \d/)
      child.kill('SIGINT')
      expect(await Promise.all([text(child.stdout), once(child, 'exit')])).toEqual(['', [1, null]])
    },
  )
})

describe('bad input gives status 2 and one message', () => {
  const good = readFileSync(PLANE_WAVE, 'utf8')
  const set = (...changes: string[]) => [PLANE_WAVE, ...changes.flatMap((change) => ['--set', change])]

  it.each<[string, () => string[], RegExp]>([
    ['a missing file', () => ['missing.terastage'], /missing\.terastage: there is no such file/],
    ['broken JSON', () => [fileWith('{\n  "format": ,\n}')], /design\.terastage: .*line 2, column 13/i],
    ['an unknown key', () => [fileWith(good.replace('lengthMm', 'lenghtMm'))], /lenghtMm.*lengthMm/],
    ['a later version', () => set('version=3'), /update TeraStage/i],
    ['a negative value', () => set('stages.0.crystal.lengthMm=-5'), /stages\.0\.crystal\.lengthMm.*[-−]5.*\d/],
    ['an absurd value', () => set('pump.durationPs=1e30'), /pump\.durationPs.*1e\+?30.*\d/],
    ['a --set with no value', () => set('pump.durationPs'), /PATH=VALUE/],
    [
      'a job too big for memory',
      () => set('physics.geometry=radial', 'numerics.method=full', 'numerics.rows=8000', 'numerics.points=4000000'),
      /memory/,
    ],
    ['an unknown quality', () => [PLANE_WAVE, '--quality', 'best'], /best.*preview, standard, fine/],
    ['no workers', () => [PLANE_WAVE, '--workers', '0'], /from 1 to/],
    ['a file in place of the --out folder', () => [PLANE_WAVE, '--out', fileWith('')], /a file, not a folder/],
  ])('%s', async (_, args, message) => {
    const { status, stdout, stderr } = await terastage('run', ...args(), '--json')
    expect(stderr).toMatch(message)
    expect(stderr.trim().split('\n')).toHaveLength(1)
    expect([status, stdout]).toEqual([2, ''])
  })
})
