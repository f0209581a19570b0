// What `npm start`, `npm test` and packing share. It runs before anything is installed, so it imports only Node's modules.
import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const ROOT = fileURLToPath(new URL('../../', import.meta.url))

/** @param {string} file */
export const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'))

/**
 * Runs a program in the checkout, on this terminal.
 * @param {string} program
 * @param {string[]} args
 * @param {Record<string, string>} [env] added to this process's environment
 * @returns {boolean} whether it succeeded
 */
export function run(program, args, env = {}) {
  return spawnSync(program, args, { cwd: ROOT, stdio: 'inherit', env: { ...process.env, ...env } }).status === 0
}

/**
 * @param {string} message
 * @returns {never}
 */
export function fail(message) {
  console.error(message)
  process.exit(1)
}

/** @param {string[]} args */
export function npm(...args) {
  // Windows starts npm.cmd only through a shell. No argument here comes from a user.
  return process.platform === 'win32' ? run('cmd', ['/c', 'npm', ...args]) : run('npm', args)
}

/**
 * Whether each package that the project names is installed at its locked version.
 * @param {string} root
 */
export function dependenciesAreCurrent(root) {
  const { packages } = readJson(join(root, 'package-lock.json'))
  return Object.keys({ ...packages[''].dependencies, ...packages[''].devDependencies }).every((name) => {
    const manifest = join(root, 'node_modules', name, 'package.json')
    return existsSync(manifest) && readJson(manifest).version === packages[`node_modules/${name}`].version
  })
}

/** Installs the locked dependencies unless they are there, then builds `out/`. */
export function installAndBuild() {
  if (!dependenciesAreCurrent(ROOT)) {
    console.error('Installing dependencies…')
    // The flags overrule NODE_ENV=production and an enclosing `npm install --global`. No package needs its scripts.
    const flags = ['--no-save', '--include=dev', '--global=false', '--ignore-scripts', '--no-audit', '--no-fund']
    if (!npm('install', ...flags, '--loglevel=error')) fail('The dependencies could not be installed.')
  }
  if (!npm('run', '--silent', 'build')) fail('The build failed.')
}
