import { EXTENSION } from '../../src-solver/project/file-name'
import { shell } from '../service/shell'
import { bridge } from '../service/transport'
import FileBrowser from './FileBrowser.vue'
import { prompt } from './prompts'

const TITLES = { open: 'Open a project', save: 'Save the project' }

/** Asks for a project's path: in a native dialog on the desktop, or among the served files in a browser. */
export function choosePath(mode: 'open' | 'save', defaultPath = ''): Promise<string | undefined> {
  const title = TITLES[mode]
  if (!bridge) return prompt(FileBrowser, { mode, title, defaultPath })
  const filter = { name: 'TeraStage project', extensions: [EXTENSION.slice(1), 'json'] }
  return shell.choosePath({ mode, title, defaultPath, filter })
}
