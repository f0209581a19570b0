// `npm start [-- FILE]`: installs, builds and opens the app, in Electron if it can run here and otherwise on loopback.
import { spawn } from 'node:child_process'
import { join, resolve } from 'node:path'
import { createInterface } from 'node:readline'
import { installAndBuild, ROOT } from './checkout.js'
import { hasDisplay, runElectron } from './electron.js'

/** @param {string} address */
function openInBrowser(address) {
  const opener = process.platform === 'darwin' ? 'open' : process.platform === 'win32' ? 'explorer' : 'xdg-open'
  // With no opener the printed address is still there to click.
  spawn(opener, [address], { stdio: 'ignore', detached: true })
    .on('error', () => {})
    .unref()
}

/** @param {string[]} args */
function serve(args) {
  const server = spawn(process.execPath, [join(ROOT, 'out/main/cli.js'), 'serve', ...args], {
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  const lines = createInterface(server.stdout).on('line', console.log)
  if (hasDisplay()) lines.once('line', openInBrowser)
  for (const signal of /** @type {const} */ (['SIGINT', 'SIGTERM'])) process.on(signal, () => server.kill(signal))
  server.on('exit', (status) => (process.exitCode = status ?? 0))
}

installAndBuild()
// npm runs scripts in the checkout, but a path that the user typed is relative to where they were.
process.chdir(resolve(process.env.INIT_CWD ?? '.'))
const args = process.argv.slice(2)
const outcome = await runElectron(join(ROOT, 'node_modules/electron'), [ROOT, ...args])
if ('status' in outcome) process.exitCode = outcome.status
else {
  console.error(`Electron cannot run here: ${outcome.obstacle}. Serving the same app on loopback instead.`)
  serve(args)
}
