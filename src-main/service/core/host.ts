import type { FileAccess } from '../../files/access'
import type { SpawnSolver } from '../../pool/messages'

export interface PathRequest {
  /** `save` asks before it returns a file that exists. */
  mode: 'open' | 'save'
  title: string
  /** The file or folder to start from */
  defaultPath?: string
  /** Extensions are given without the dot. */
  filter?: { name: string; extensions: string[] }
}

export interface DocumentState {
  title: string
  path?: string
  /** There are unsaved changes. */
  edited: boolean
}

/** What a native window adds. Without it, the page has its own file browser and exports are downloads. */
export interface Desktop {
  /** Shows a native dialog; undefined if the user cancels. `defaultPath` is absolute. */
  choosePath(request: PathRequest & { defaultPath: string }): Promise<string | undefined>
  showDocument(state: DocumentState): void
  /** Closes the window without asking: the answer to the `close` command, once unsaved work is dealt with. */
  close(): void
}

/** What a shell gives the service. */
export interface Host {
  spawnSolver: SpawnSolver
  workers?: number
  dataFolder: string
  access: FileAccess
  /** The project to open at the start; the two-stage example if there is none */
  initialFile?: string
  /** Changes to that project, by dotted path */
  initialValues?: Record<string, unknown>
  desktop?: Desktop
}
