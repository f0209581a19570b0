import { join } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { Autosaves, type AbandonedDraft, type Draft } from '../files/autosaves'
import { readProjectFile } from '../files/project-file'
import type { Call } from './core/call'

const autosavesOf = ({ host }: Call): Autosaves => new Autosaves(join(host.dataFolder, 'autosave'))

/** Keeps this window's unsaved work; `undefined` says that it has none. */
export function keep(draft: Draft | undefined, call: Call): Promise<void> {
  const { id, closed } = call.session
  return draft ? autosavesOf(call).keep(id, draft, closed) : autosavesOf(call).drop(id)
}

/** Whether the window went between saving this work and dropping its autosave */
async function wasSaved({ project, file }: Draft): Promise<boolean> {
  const saved = file && (await readProjectFile(file.path).catch(() => undefined))
  return isDeepStrictEqual(saved?.project, project)
}

/** Unsaved work left by windows that have gone. It comes without its file where this shell may not touch that file. */
export async function abandoned(_: void, call: Call): Promise<AbandonedDraft[]> {
  const unsaved: AbandonedDraft[] = []
  for (const draft of await autosavesOf(call).abandoned()) {
    if (draft.file) await call.host.access.resolve(draft.file.path).catch(() => (draft.file = undefined))
    if (await wasSaved(draft)) await discard(draft.id, call)
    else unsaved.push(draft)
  }
  return unsaved
}

export function discard(id: string, call: Call): Promise<void> {
  return autosavesOf(call).drop(id)
}
