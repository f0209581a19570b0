import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { fail, run } from './checkout.js'

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable']
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
]

export const PLAYWRIGHT = 'node_modules/@playwright/test/cli.js'

async function findChromium() {
  const { chromium } = await import('@playwright/test')
  const folders = (process.env.PATH ?? '').split(delimiter)
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)))
  return [chromium.executablePath(), ...onPath, ...USUAL_PLACES].find((file) => existsSync(file))
}

function installFromDebian() {
  if (process.getuid?.() !== 0 || !existsSync('/etc/debian_version')) return
  run('apt-get', ['update', '-qq'])
  run('apt-get', ['install', '-qqy', '--no-install-recommends', 'chromium'], { DEBIAN_FRONTEND: 'noninteractive' })
}

function installFromPlaywright() {
  run(process.execPath, [PLAYWRIGHT, 'install', '--no-shell', 'chromium'])
}

/** The path of a Chromium for the browser tests, installing one if there is none. */
export async function ensureChromium() {
  const chosen = process.env.TERASTAGE_CHROMIUM
  if (chosen) return existsSync(chosen) ? chosen : fail(`TERASTAGE_CHROMIUM is ${chosen}, which does not exist.`)
  let found = await findChromium()
  if (!found) console.error('Installing Chromium for the browser tests…')
  for (const install of [installFromDebian, installFromPlaywright]) {
    if (found) break
    install()
    found = await findChromium()
  }
  return found ?? fail('No Chromium was found or could be installed. Set TERASTAGE_CHROMIUM to the path of one.')
}
