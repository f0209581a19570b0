import { execFile } from 'node:child_process'
import { cpSync, existsSync, mkdirSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { promisify } from 'node:util'

/** As a user's terminal has it: without the settings and the tools that npm and the test runner pass down. */
export const USER_ENV = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(npm_|VITEST|NODE_ENV$|NODE_PATH$)/.test(name)),
  ),
  PATH: process.env
    .PATH!.split(':')
    .filter((folder) => !folder.includes('node_modules'))
    .join(':'),
}

/** The program's standard output. Rejects with all its output if it fails. */
export async function run(cwd: string, program: string, ...args: string[]): Promise<string> {
  const { stdout } = await promisify(execFile)(program, args, { cwd, env: USER_ENV, maxBuffer: 2 ** 26 }).catch(
    (error) => Promise.reject(new Error(`${error.message}\n${error.stdout}`)),
  )
  return stdout
}

/** A repository of the working tree as it stands, so that building it disturbs nothing here. */
export async function snapshot(folder: string): Promise<void> {
  const listed = await run('.', 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard')
  for (const file of listed.split('\0').filter((file) => existsSync(file))) cpSync(file, join(folder, file))
  await run(folder, 'git', 'init', '--quiet')
  await run(folder, 'git', 'add', '--all')
  await run(folder, 'git', '-c', 'user.name=Test', '-c', 'user.email=test@localhost', 'commit', '-qm', 'Snapshot')
}

export interface Installed {
  /** The `terastage` command */
  command: string
  packageFolder: string
}

const QUICKLY = ['--prefer-offline', '--no-audit', '--no-fund']

/** `npm pack`, then `npm install` of the tarball in a new project */
export async function installFromPack(repository: string, folder: string): Promise<Installed> {
  mkdirSync(folder)
  symlinkSync(resolve('node_modules'), join(repository, 'node_modules'))
  await run(repository, 'npm', 'pack', '--pack-destination', folder)
  const [tarball] = readdirSync(folder)
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true, type: 'module' }))
  await run(folder, 'npm', 'install', ...QUICKLY, `./${tarball}`)
  return { command: join(folder, 'node_modules/.bin/terastage'), packageFolder: join(folder, 'node_modules/terastage') }
}

/** `npm install --global git+file://…`, with `folder` as the prefix */
export async function installFromGit(repository: string, folder: string): Promise<Installed> {
  mkdirSync(folder)
  await run(folder, 'npm', 'install', '--global', '--prefix', folder, ...QUICKLY, `git+${pathToFileURL(repository)}`)
  return { command: join(folder, 'bin/terastage'), packageFolder: join(folder, 'lib/node_modules/terastage') }
}
