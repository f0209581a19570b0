import { existsSync } from 'node:fs'
import { homedir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

const thisFile = fileURLToPath(import.meta.url)

function packageFolderOf(path: string): string {
  const folder = dirname(path)
  if (folder === path) throw new Error(`TeraStage's package.json is missing above ${thisFile}`)
  return existsSync(join(folder, 'package.json')) ? folder : packageFolderOf(folder)
}

/** Found by search, since this module runs both from the source and from a chunk of the bundle. */
export const PACKAGE_FOLDER = packageFolderOf(thisFile)
export const EXAMPLES_FOLDER = join(PACKAGE_FOLDER, 'resources', 'examples')
export const RENDERER_FOLDER = join(PACKAGE_FOLDER, 'out', 'renderer')
export const SOLVER_ENTRY = join(
  PACKAGE_FOLDER,
  thisFile.endsWith('.ts') ? 'src-main/pool/solver-process.ts' : 'out/main/solver-process.js',
)

/** Where autosaves, recent files and cached results are kept. */
export function dataFolder(): string {
  const { TERASTAGE_DATA, APPDATA, XDG_DATA_HOME } = process.env
  if (TERASTAGE_DATA) return TERASTAGE_DATA
  if (process.platform === 'win32') return join(APPDATA || join(homedir(), 'AppData', 'Roaming'), 'TeraStage', 'data')
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support', 'TeraStage', 'data')
  return join(XDG_DATA_HOME || join(homedir(), '.local', 'share'), 'terastage')
}
