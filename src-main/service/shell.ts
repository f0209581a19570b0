import { basename, extname, resolve } from 'node:path'
import { writeAtomic } from '../files/disk'
import type { Call } from './core/call'
import type { DocumentState, PathRequest } from './core/host'

/** Shows a native dialog. Undefined if the user cancels, or the shell has none. */
export async function choosePath(request: PathRequest, { host }: Call): Promise<string | undefined> {
  return host.desktop?.choosePath({ ...request, defaultPath: resolve(host.access.folder, request.defaultPath ?? '') })
}

/** Asks where to put an export, and writes it. False if the user cancels. */
export async function saveExport(
  { name, data }: { name: string; data: string | Uint8Array },
  call: Call,
): Promise<boolean> {
  const extension = extname(name).slice(1)
  const filter = { name: extension.toUpperCase(), extensions: [extension] }
  const path = await choosePath({ mode: 'save', title: 'Export', defaultPath: basename(name), filter }, call)
  if (path) await writeAtomic(path, data)
  return path !== undefined
}

export function showDocument(state: DocumentState, { host }: Call): void {
  host.desktop?.showDocument(state)
}

export function close(_: void, { host }: Call): void {
  host.desktop?.close()
}
