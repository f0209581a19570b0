// Starts Electron where that is possible, and otherwise finds the reason.
import { spawn, spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

const DOWNLOAD_LIMIT_MS = 180_000
/** A failure this soon after the launch means that Electron cannot run here, not that the app crashed. */
const START_UP_MS = 15_000

export const hasDisplay = () =>
  ['darwin', 'win32'].includes(process.platform) || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY)

/**
 * The binary's path if it has been downloaded. Importing the `electron` package would start the download.
 * @param {string} electronFolder
 */
export function installedBinary(electronFolder) {
  const pointer = join(electronFolder, 'path.txt')
  const binary = existsSync(pointer) && join(electronFolder, 'dist', readFileSync(pointer, 'utf8'))
  return binary && existsSync(binary) ? binary : undefined
}

/** @param {string} output */
function causeIn(output) {
  const lines = output.split('\n').filter((line) => line.trim())
  const line = lines.find((line) => /FATAL/.test(line)) ?? lines.find((line) => /error\b.*:/i.test(line)) ?? lines[0]
  return line?.replace(/^\[.*?\]/, '').trim()
}

/**
 * @param {string} electronFolder
 * @returns {string} why there is no binary, should there be none afterwards
 */
function download(electronFolder) {
  console.error('Downloading Electron…')
  const script = join(electronFolder, 'install.js')
  const { stderr, error } = spawnSync(process.execPath, [script], { encoding: 'utf8', timeout: DOWNLOAD_LIMIT_MS })
  const [major, minor] = process.versions.node.split('.').map(Number)
  const hint = major < 22 || (major === 22 && minor < 12) ? '; its downloader wants Node 22.12' : ''
  return `its binary could not be downloaded (${error ? 'no answer in time' : causeIn(stderr)}${hint})`
}

/**
 * Runs the desktop app until it ends.
 * @param {string} electronFolder the installed `electron` package
 * @param {string[]} args
 * @returns {Promise<{ status: number } | { obstacle: string }>}
 */
export async function runElectron(electronFolder, args) {
  if (!hasDisplay()) return { obstacle: 'there is no display' }
  const downloadFault = installedBinary(electronFolder) ? '' : download(electronFolder)
  const binary = installedBinary(electronFolder)
  if (!binary) return { obstacle: downloadFault }

  // Terminals inside Electron editors set ELECTRON_RUN_AS_NODE, which would turn the binary into plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined }
  const child = spawn(binary, args, { env, stdio: ['ignore', 'inherit', 'pipe'] })
  const launched = Date.now()
  let output = ''
  child.stderr.on('data', (text) => (output = (output + text).slice(-10_000)))
  return new Promise((resolve) => {
    child.on('error', (error) => resolve({ obstacle: `its binary did not start (${error.message})` }))
    child.on('close', (status, signal) => {
      if (status === 0 || signal === 'SIGINT' || signal === 'SIGTERM') return resolve({ status: 0 })
      if (Date.now() - launched < START_UP_MS)
        return resolve({ obstacle: `it stopped at once (${causeIn(output) ?? signal ?? `status ${status}`})` })
      console.error(output)
      resolve({ status: status ?? 1 })
    })
  })
}
