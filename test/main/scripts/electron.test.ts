import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { runElectron } from '../../../src-main/scripts/electron.js'
import { scratchFolder } from '../scratch'

describe.skipIf(process.platform !== 'linux')('choosing Electron or the browser', () => {
  let folder: string

  /** An `electron` package whose downloader leaves a shell script as the binary. */
  function offerBinary(script: string): void {
    mkdirSync(join(folder, 'dist'))
    writeFileSync(join(folder, 'dist/electron'), `#!/bin/sh\n${script}\n`, { mode: 0o755 })
    writeFileSync(join(folder, 'install.js'), "require('fs').writeFileSync(__dirname + '/path.txt', 'electron')")
  }

  beforeEach(() => {
    folder = scratchFolder()
    vi.stubEnv('DISPLAY', ':0')
    vi.spyOn(console, 'error').mockImplementation(() => {})
  })
  afterEach(() => {
    vi.unstubAllEnvs()
  })

  it('downloads nothing where there is no display', async () => {
    offerBinary('exit 0')
    vi.stubEnv('DISPLAY', '')
    vi.stubEnv('WAYLAND_DISPLAY', '')
    expect(await runElectron(folder, [])).toEqual({ obstacle: 'there is no display' })
    expect(() => readFileSync(join(folder, 'path.txt'))).toThrow()
  })

  it('gives the cause of a failed download in one line', async () => {
    writeFileSync(join(folder, 'install.js'), "console.error(new TypeError('fetch failed').stack); process.exit(1)")
    expect(await runElectron(folder, [])).toEqual({
      obstacle: expect.stringMatching(/^its binary could not be downloaded \(TypeError: fetch failed.*\)$/),
    })
  })

  it('downloads the binary and starts it as Electron, not as Node', async () => {
    offerBinary('echo "$1|$ELECTRON_RUN_AS_NODE" > "$0.seen"')
    vi.stubEnv('ELECTRON_RUN_AS_NODE', '1')
    expect(await runElectron(folder, ['my design.terastage'])).toEqual({ status: 0 })
    expect(readFileSync(join(folder, 'dist/electron.seen'), 'utf8')).toBe('my design.terastage|\n')
  })

  it('gives the cause when the binary stops at once', async () => {
    offerBinary('echo noise >&2; echo "[7:FATAL:host.cc(1)] The sandbox helper is not set up." >&2; kill -TRAP $$')
    expect(await runElectron(folder, [])).toEqual({
      obstacle: 'it stopped at once (The sandbox helper is not set up.)',
    })
  })
})
