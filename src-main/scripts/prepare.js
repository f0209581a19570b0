// npm runs this before it packs the project or installs it from git, and after a plain `npm install` in a checkout.
import { existsSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs'
import { join } from 'node:path'
import { fail, installAndBuild, npm, ROOT } from './checkout.js'

/**
 * `npm install --global GIT_URL` passes `--global` on to the install that prepares its temporary clone. That one links
 * the clone into place, the package is unpacked through the link, and the clone is deleted. So put a folder back.
 * @returns {boolean} whether there was such a link
 */
function undoLinkToTemporaryClone() {
  const { _PACOTE_NO_PREPARE_: isPreparingClone, npm_config_global_prefix: prefix } = process.env
  if (!isPreparingClone || !prefix) return false
  const destination = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', 'terastage')
  if (!existsSync(destination) || realpathSync(destination) !== realpathSync(ROOT)) return false
  unlinkSync(destination)
  mkdirSync(destination)
  return true
}

// After that install npm packs the clone, which runs this script again.
if (!undoLinkToTemporaryClone()) {
  installAndBuild()
  if (!npm('run', '--silent', 'build:types')) fail('The declarations of the library could not be built.')
}
