import { readdir, stat } from 'node:fs/promises'
import { dirname, join, relative, sep } from 'node:path'
import type { FileAccess } from './access'
import { explainFileError } from './disk'

export interface Place {
  name: string
  path: string
}

export interface FolderEntry extends Place {
  isFolder: boolean
  /** ms since 1970 */
  modified: number
}

export interface FolderListing {
  path: string
  /** From the access's own folder down to this one */
  trail: Place[]
  /** Folders first, then by name; hidden files are left out. */
  entries: FolderEntry[]
}

/** Undefined for what the window could not open: missing, out of bounds, or neither file nor folder. */
export async function describeEntry(access: FileAccess, { name, path }: Place): Promise<FolderEntry | undefined> {
  try {
    const info = await stat(await access.resolve(path))
    if (info.isFile() || info.isDirectory()) return { name, path, isFolder: info.isDirectory(), modified: info.mtimeMs }
  } catch {
    return undefined
  }
}

export async function listFolder(access: FileAccess, folder: string): Promise<FolderListing> {
  const path = await access.resolve(folder)
  const names = await readdir(path).catch((error: unknown) => {
    throw explainFileError('open', path, error)
  })
  const visible = names.filter((name) => !name.startsWith('.'))
  const described = await Promise.all(visible.map((name) => describeEntry(access, { name, path: join(path, name) })))
  const { compare } = new Intl.Collator(undefined, { numeric: true })
  const entries = described
    .filter((entry) => entry !== undefined)
    .sort((a, b) => Number(b.isFolder) - Number(a.isFolder) || compare(a.name, b.name))
  return { path, trail: trailTo(path, access.folder), entries }
}

function trailTo(path: string, top: string): Place[] {
  const here = { name: path.split(sep).at(-1) || path, path }
  return relative(top, path) === '' || dirname(path) === path ? [here] : [...trailTo(dirname(path), top), here]
}
