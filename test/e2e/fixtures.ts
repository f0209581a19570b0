import { spawn, type ChildProcess } from 'node:child_process'
import { once } from 'node:events'
import { mkdir, mkdtemp, readFile, realpath, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { createInterface } from 'node:readline'
import { test as base, expect, type Page } from '@playwright/test'

const CLI = resolve(import.meta.dirname, '../../out/main/cli.js')
const CASES = resolve(import.meta.dirname, '../cases')

/** The built app under `terastage serve`, with a served folder and a data folder of its own. */
export class App {
  readonly folder: string
  readonly dataFolder: string
  private server?: ChildProcess

  constructor(
    private readonly page: Page,
    scratch: string,
  ) {
    this.folder = join(scratch, 'projects')
    this.dataFolder = join(scratch, 'data')
  }

  /** Puts a file in the served folder; anything but text or bytes is written as JSON. Returns its path. */
  async write(name: string, content: unknown): Promise<string> {
    const path = join(this.folder, name)
    await writeFile(
      path,
      typeof content === 'string' || content instanceof Uint8Array ? content : JSON.stringify(content),
    )
    return path
  }

  /** Starts the server with these arguments, and opens its address. With none, the app shows the two-stage example. */
  async start(...args: string[]): Promise<void> {
    const server = spawn(process.execPath, [CLI, 'serve', ...args], {
      cwd: this.folder,
      env: { ...process.env, TERASTAGE_DATA: this.dataFolder },
    })
    this.server = server
    let errors = ''
    server.stderr.on('data', (text) => (errors += text))
    const url = await new Promise<string>((resolve, reject) => {
      createInterface(server.stdout).once('line', resolve)
      server.once('close', () => reject(new Error(`terastage serve stopped: ${errors}`)))
    })
    await this.page.goto(url)
  }

  /** Starts on a copy of test/cases/NAME.json, saved as NAME.terastage, at preview quality. */
  async startOnCase(name: string): Promise<void> {
    const project = JSON.parse(await readFile(join(CASES, `${name}.json`), 'utf8'))
    await this.start(await this.write(`${name}.terastage`, { ...project, numerics: { quality: 'preview' } }))
  }

  /** Ends the server as a crash would. */
  async kill(): Promise<void> {
    if (this.server?.kill('SIGKILL')) await once(this.server, 'exit')
  }
}

/** Any error that the page leaves uncaught fails the test. */
export const test = base.extend<{ app: App }>({
  app: async ({ page }, use) => {
    const scratch = await realpath(await mkdtemp(join(tmpdir(), 'terastage-')))
    const app = new App(page, scratch)
    await mkdir(app.folder)
    const uncaught: Error[] = []
    page.on('pageerror', (error) => uncaught.push(error))
    await use(app)
    const errors = [...uncaught]
    await app.kill()
    await rm(scratch, { recursive: true, force: true, maxRetries: 3 })
    expect(errors).toEqual([])
  },
})

export { expect }
