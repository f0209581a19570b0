import { execFileSync } from 'node:child_process'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { availableParallelism, homedir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { describe, expect, it, vi } from 'vitest'
import { COMMANDS } from '../../../src-main/protocol/app-commands'
import type { Opened } from '../../../src-main/service/projects'
import { parseProject, solve, withValues, type RunResult } from '../../../src-solver'
import { CASE, launch, load, openPage, PATIENTLY, PROJECT } from './launch'
import { emitEvent } from './stand-in/browser-window'

const UNSAVED = { title: '• Design', edited: true }

const tick = (): Promise<void> => new Promise(setImmediate)

describe('the window', () => {
  it('is sandboxed, fits the screen, and can go nowhere else', async () => {
    const { window, session } = await launch()
    const { webPreferences, icon, width, height } = window.options
    expect(webPreferences).toMatchObject({ sandbox: true, contextIsolation: true, nodeIntegration: false })
    expect([width, height, existsSync(icon as string)]).toEqual([1280, 720, true])
    expect(emitEvent(window.webContents, 'will-navigate')).toBe(true)
    expect(window.webContents.windowOpenHandler()).toEqual({ action: 'deny' })

    const grant = vi.fn()
    session.defaultSession.setPermissionRequestHandler.mock.calls[0][0](window.webContents, 'media', grant)
    expect(grant).toHaveBeenCalledWith(false)
    expect(session.defaultSession.setPermissionCheckHandler.mock.calls[0][0](null, 'media')).toBe(false)
  })

  it('is served its own files under a strict content policy, and no others', async () => {
    const { window, seen } = await launch()
    const get = (url: string): Promise<Response> => seen.handlers.get('app')!(new Request(url))
    expect(seen.schemes).toMatchObject([{ scheme: 'app', privileges: { standard: true, secure: true } }])

    const { url } = window.webContents.mainFrame
    const page = await get(url)
    expect(page.headers.get('Content-Security-Policy')).toContain("default-src 'self';")
    const script = await get(new URL((await page.text()).match(/<script[^>]* src="(.+?)"/)![1], url).href)
    expect(script.headers.get('Content-Type')).toMatch(/javascript/)
    for (const other of [`${url}..%2Fmain%2Fcli.js`, `${url}missing.js`, 'app://other/index.html'])
      expect((await get(other)).status, other).toBe(404)
  })

  it('gives the page three functions, and hears no other frame', async () => {
    const desktop = await launch()
    const { bridge } = openPage(desktop)
    expect(Object.keys(bridge)).toEqual(['send', 'listen', 'pathOf'])
    expect(bridge.pathOf(new File([], 'a.terastage'))).toBe('/dropped/a.terastage')

    const retitle = (title: string, frame?: object | null): void =>
      openPage(desktop, frame).bridge.send({ type: 'call', id: 1, method: 'shell.showDocument', input: { title } })
    const setTitle = vi.spyOn(desktop.window, 'setTitle')
    retitle('the page')
    await vi.waitUntil(() => setTitle.mock.calls.length, PATIENTLY)
    retitle('an inner frame', { url: 'app://terastage/' })
    retitle('a frame that has gone', null)
    desktop.window.webContents.mainFrame.url = 'about:blank'
    retitle('another page')
    desktop.window.webContents.mainFrame.url = 'app://terastage/'
    await openPage(desktop).call('shell.showDocument', { title: 'the page again' })
    expect(setTitle.mock.calls.flat()).toEqual(['the page', 'the page again'])
  })
})

describe('menus', () => {
  it.each(['linux', 'win32', 'darwin'] as const)(
    'on %s hold every command, and send it to the page',
    async (platform) => {
      const desktop = await launch({ platform })
      const page = openPage(desktop)
      const { menu } = desktop.seen
      const { items } = menu
      await page.call('shell.enableCommands', Object.keys(COMMANDS))
      for (const [id, { label, shortcut }] of Object.entries(COMMANDS)) {
        const item = items.find((item) => item.id === id)!
        expect(item, id).toMatchObject({ label, accelerator: shortcut })
        menu.choose(id)
      }
      await tick()
      expect(page.commands()).toEqual(Object.keys(COMMANDS).map((id) => ({ name: 'menu', id })))
      const quit = platform === 'darwin' ? 'appMenu' : 'quit'
      expect(items.map((item) => item.role)).toEqual(
        expect.arrayContaining(['cut', 'copy', 'paste', 'selectAll', quit]),
      )
    },
  )

  it('offer only what the page says that it can do, and nothing while there is no page', async () => {
    const desktop = await launch()
    const offered = () => desktop.seen.menu.items.filter(({ id, enabled }) => id && enabled).map(({ id }) => id)
    expect(offered()).toEqual([])
    await openPage(desktop).call('shell.enableCommands', ['file.save'])
    expect(offered()).toEqual(['file.save'])
    openPage(desktop)
    expect(offered()).toEqual([])
  })
})

describe('the terastage command', () => {
  async function install(platform: NodeJS.Platform) {
    const { seen, dialog, folder } = await launch({ platform })
    for (const name of ['HOME', 'LOCALAPPDATA']) vi.stubEnv(name, folder)
    const { click } = seen.menu.items.find(({ label }) => label === 'Install the terastage command')!
    const again = async () => (await (click as () => Promise<void>)(), dialog.showMessageBox.mock.lastCall![0].message)
    expect(await again()).toMatch(/is installed/)
    return { folder, again }
  }

  it.skipIf(process.platform === 'win32')('runs on the app’s Node, and replaces no command but its own', async () => {
    const { folder, again } = await install('darwin')
    const path = join(folder, '.local/bin/terastage')
    // Commander reads the arguments otherwise where it finds this.
    writeFileSync(
      join(folder, 'electron.cjs'),
      `if (process.env.ELECTRON_RUN_AS_NODE) process.versions.electron = '45'`,
    )
    const env = { ...process.env, NODE_OPTIONS: `--require "${join(folder, 'electron.cjs')}"` }
    expect(String(execFileSync(path, ['run', '--help'], { env }))).toMatch(/^Usage: terastage run/)
    expect(await again()).toMatch(/is installed/)
    writeFileSync(path, 'another program')
    expect([await again(), readFileSync(path, 'utf8')]).toEqual([expect.stringMatching(/could not/), 'another program'])
  })

  it('is a batch file on Windows', async () => {
    const { folder } = await install('win32')
    const script = readFileSync(join(folder, 'Microsoft/WindowsApps/terastage.cmd'), 'utf8')
    expect(script).toMatch(/set ELECTRON_RUN_AS_NODE=1\r\n".+" ".+cli\.js" %\*\r\n$/)
  })
})

describe('dialogs', () => {
  it('start in the home folder where Windows has no documents folder to give', async () => {
    const desktop = await launch({ platform: 'win32', hasDocuments: false })
    desktop.dialog.showOpenDialog.mockResolvedValueOnce({ canceled: true, filePaths: [] })
    await openPage(desktop).call('shell.choosePath', { mode: 'open', title: 'Open' })
    expect(desktop.dialog.showOpenDialog.mock.lastCall![1].defaultPath).toBe(homedir())
  })

  it('start in the documents folder, and give nothing when cancelled', async () => {
    const desktop = await launch()
    const { dialog, window, folder } = desktop
    const page = openPage(desktop)
    dialog.showOpenDialog.mockResolvedValueOnce({ canceled: false, filePaths: [CASE] })
    expect(await page.call('shell.choosePath', { mode: 'open', title: 'Open' })).toBe(CASE)
    expect(dialog.showOpenDialog.mock.lastCall).toMatchObject([
      window,
      { defaultPath: folder, properties: ['openFile'] },
    ])

    dialog.showOpenDialog.mockResolvedValueOnce({ canceled: true, filePaths: [] })
    expect(await page.call('shell.choosePath', { mode: 'open', title: 'Open' })).toBeUndefined()

    dialog.showSaveDialog.mockResolvedValueOnce({ canceled: true, filePath: '' })
    expect(await page.call('shell.saveExport', { name: 'plot.csv', data: 'x' })).toBe(false)
    dialog.showSaveDialog.mockImplementationOnce(async (_, { defaultPath }) => ({ filePath: defaultPath }))
    expect(await page.call('shell.saveExport', { name: 'plot.csv', data: new Uint8Array([49]) })).toBe(true)
    expect(readFileSync(join(folder, 'plot.csv'), 'utf8')).toBe('1')
  })
})

describe('opening a file from the system', () => {
  const firstFile = async (desktop: Parameters<typeof openPage>[0]): Promise<string | undefined> =>
    (await openPage(desktop).call<Opened>('projects.start')).file?.path

  it.each([
    ['an installed app', { args: ['--some-switch', 'test/cases/plane-wave.json'] }, CASE],
    ['a URL from a file manager', { args: [pathToFileURL(CASE).href] }, CASE],
    ['a checkout', { args: ['.', CASE], defaultApp: true }, CASE],
    ['a checkout with no file', { args: ['.'], defaultApp: true }, undefined],
  ])('reads the command line of %s', async (_, options, path) => {
    expect(await firstFile(await launch(options))).toBe(path)
  })

  it('takes the file that macOS names before the app is ready', async () => {
    const desktop = await load({ platform: 'darwin' })
    expect(emitEvent(desktop.app, 'open-file', CASE)).toBe(true)
    await desktop.becomeReady()
    expect(await firstFile(desktop)).toBe(CASE)
  })

  it('as a second instance, hands the file over and quits', async () => {
    const { app, seen } = await launch({ args: ['test/cases/plane-wave.json'], hasLock: false })
    expect(app.requestSingleInstanceLock).toHaveBeenCalledWith({ file: CASE })
    expect(seen).toMatchObject({ hasQuit: true, windows: [], solvers: [] })
  })

  it('as the first instance, comes to the front and opens the file once the page has started', async () => {
    const desktop = await launch()
    desktop.window.state.minimized = true
    emitEvent(desktop.app, 'second-instance', [], '/', { file: '/early.terastage' })
    expect(desktop.window.state).toMatchObject({ minimized: false, focused: true })

    const page = openPage(desktop)
    await page.call('shell.showDocument', UNSAVED)
    emitEvent(desktop.app, 'second-instance', [], '/', { file: null })
    emitEvent(desktop.app, 'second-instance', [], '/', { file: '/late.terastage' })
    await page.call('shell.showDocument', UNSAVED)
    expect(page.commands()).toEqual(['/early.terastage', '/late.terastage'].map((path) => ({ name: 'open', path })))
  })

  it('tells macOS which file is open and whether it has changed', async () => {
    const desktop = await launch({ platform: 'darwin' })
    const path = join(desktop.folder, 'a.terastage')
    await openPage(desktop).call('shell.showDocument', { ...UNSAVED, path })
    expect(desktop.window.state).toMatchObject({ ...UNSAVED, file: path })
    expect(desktop.app.addRecentDocument).toHaveBeenCalledExactlyOnceWith(path)
  })
})

describe('closing', () => {
  it.each(['win32', 'darwin'] as const)(
    'on %s waits for the page to ask about unsaved work, in sight',
    async (platform) => {
      const desktop = await launch({ platform })
      desktop.window.state.minimized = true
      const page = openPage(desktop)
      await page.call('shell.showDocument', UNSAVED)
      desktop.app.quit()
      await tick()
      expect([desktop.seen.hasQuit, page.commands()]).toEqual([false, [{ name: 'close' }]])
      expect(desktop.window.state).toMatchObject({ minimized: false, focused: true })
      page.bridge.send({ type: 'call', id: 9, method: 'shell.close', input: undefined })
      await expect.poll(() => desktop.seen.hasQuit, PATIENTLY).toBe(true)
    },
  )

  it('does not wait for a page that hangs', async () => {
    const desktop = await launch()
    await openPage(desktop).call('shell.showDocument', UNSAVED)
    desktop.window.emit('unresponsive')
    desktop.app.quit()
    expect(desktop.seen.hasQuit).toBe(true)
  })

  it('offers to reopen a page that has crashed, and serves the new one', async () => {
    const desktop = await launch()
    await openPage(desktop).call('shell.showDocument', UNSAVED)
    desktop.dialog.showMessageBox.mockResolvedValue({ response: 0 })
    emitEvent(desktop.window.webContents, 'render-process-gone', { reason: 'oom' })
    await expect.poll(() => desktop.window.state.loads).toBe(2)
    expect((await openPage(desktop).call<Opened>('projects.start')).project.stages).toHaveLength(2)
  })
})

describe('solver processes', () => {
  it('end with the app, even if they have not yet spawned', async () => {
    const desktop = await launch()
    openPage(desktop)
    expect(desktop.seen.solvers.map((solver) => solver.pid)).toEqual([undefined])
    desktop.app.quit()
    await expect.poll(() => desktop.seen.solvers.every((solver) => solver.exited), PATIENTLY).toBe(true)
  })

  it('are one for each core when there is work for all', async () => {
    const desktop = await launch()
    const page = openPage(desktop)
    const projects = Array.from({ length: availableParallelism() + 1 }, (_, i) =>
      withValues(parseProject(PROJECT), { 'stages.0.crystal.lengthMm': 2 + i / 10 }),
    )
    await Promise.all(projects.map((project) => page.call('solver.solve', { project })))
    expect(desktop.seen.solvers.map(({ v8Flags }) => v8Flags)).toEqual(
      Array(availableParallelism()).fill(['--heap-growing-percent=400', '--max-inlined-bytecode-size-cumulative=100']),
    )
  })

  it('are replaced when they die, and give the same result as the library', async () => {
    const desktop = await launch()
    const page = openPage(desktop)
    const first = [...desktop.seen.solvers]
    const solving = page.call<RunResult>('solver.solve', { project: PROJECT })
    await vi.waitUntil(() => first.every((solver) => solver.pid), PATIENTLY)
    for (const solver of first) solver.kill()

    const { summary, details } = await solving
    expect(summary.totalEfficiency).toBeCloseTo((await solve(PROJECT)).summary.totalEfficiency, 8)
    expect(details[0].growth.y).toBeInstanceOf(Float64Array)
    expect(desktop.seen.solvers.length).toBeGreaterThan(first.length)
  })
})
