import { join } from 'node:path'
import { Autosaves, type AbandonedDraft, type Draft } from '../files/autosaves'
import type { Call } from './core/call'

const autosavesOf = ({ host }: Call): Autosaves => new Autosaves(join(host.dataFolder, 'autosave'))

/** Keeps this window's unsaved work; `undefined` says that it has none. */
export function keep(draft: Draft | undefined, call: Call): Promise<void> {
  const { id, closed } = call.session
  return draft ? autosavesOf(call).keep(id, draft, closed) : autosavesOf(call).drop(id)
}

/** Work left by windows that have gone. It comes without its file where this shell may not touch that file. */
export async function abandoned(_: void, call: Call): Promise<AbandonedDraft[]> {
  const drafts = await autosavesOf(call).abandoned()
  for (const draft of drafts) {
    if (draft.file) await call.host.access.resolve(draft.file.path).catch(() => (draft.file = undefined))
  }
  return drafts
}

export function discard(id: string, call: Call): Promise<void> {
  return autosavesOf(call).drop(id)
}
