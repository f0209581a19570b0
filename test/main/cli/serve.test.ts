import { once } from 'node:events'
import { createInterface } from 'node:readline'
import { expect, it } from 'vitest'
import { scratchFolder } from '../scratch'
import { casePath, start, terastage } from './terastage'

it('prints its address first, serves the built app there, and ends when asked', async () => {
  const server = start('serve', '--port', '0')
  const [url] = await once(createInterface(server.stdout), 'line')
  const script = /<script[^>]* src="([^"]+)"/.exec(await (await fetch(url)).text())![1]
  expect((await fetch(new URL(script, url))).headers.get('content-type')).toContain('javascript')
  expect((await fetch(new URL('/', url))).status).toBe(403)
  server.kill('SIGTERM')
  expect(await once(server, 'exit')).toEqual(process.platform === 'win32' ? [null, 'SIGTERM'] : [0, null])
})

it.each<[string, () => string[], RegExp]>([
  ['a missing file', () => ['missing.terastage'], /no such file/],
  ['a missing folder', () => ['--folder', 'missing'], /no such file or folder/],
  ['a file outside the folder', () => [casePath('plane-wave'), '--folder', scratchFolder()], /is outside/],
  ['a bad change to the example', () => ['--set', 'pump.sigmaMm=-1'], /pump\.sigmaMm/],
  ['a port out of range', () => ['--port', '70000'], /0 to 65535/],
])('refuses %s before it starts', async (_, args, message) => {
  const { status, stdout, stderr } = await terastage('serve', ...args())
  expect(stderr).toMatch(message)
  expect([status, stdout]).toEqual([2, ''])
})
