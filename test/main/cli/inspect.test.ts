import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { scratchFolder } from '../scratch'
import { terastage } from './terastage'

function dataFile(content: string): string {
  const path = join(scratchFolder(), 'data.txt')
  writeFileSync(path, content)
  return path
}

it('gives the first and last values as they stand in the file, and what it guessed', async () => {
  const { stdout, stderr } = await terastage(
    'inspect',
    dataFile('wavelength;counts\n1031,5;7\n1030;9\n1029,5;\n'),
    '--json',
  )
  expect(JSON.parse(stdout)).toMatchObject({
    rows: 3,
    columns: [
      { name: 'wavelength', unit: 'nm', unitGuessed: true, first: 1031.5, last: 1029.5 },
      { name: 'counts', first: 7, last: 9 },
    ],
    warnings: [{ code: 'unit-guessed' }],
  })
  expect(stderr).toMatch(/^warning: .*"wavelength" in nm/)
})

it('refuses an ambiguous file with status 2, and reads it once told how', async () => {
  const file = dataFile('1,030\t5\n1,031\t6\n')
  const refused = await terastage('inspect', file)
  expect(refused).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(/data.txt: Line 1: .*--decimal/),
  })
  expect((await terastage('inspect', file, '--decimal', 'comma')).stdout).toMatch(/column 1 .* 1\.03 +1\.031/)
})
