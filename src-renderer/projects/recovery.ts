import type { AbandonedDraft } from '../../src-main/files/autosaves'
import { toastError } from '../ui/toasts'
import { autosave, flushAutosave } from './autosave'
import { useDocumentStore } from './document'
import { prompt } from './prompts'
import RecoveryDialog from './RecoveryDialog.vue'
import { mayLeaveProject } from './saving'

/** Offers the work that a crash left behind. What is neither recovered nor discarded is offered again next time. */
export async function offerRecovery(): Promise<void> {
  const drafts = await autosave.abandoned()
  if (drafts.length === 0) return
  const onDiscard = (id: string): Promise<void> => autosave.discard(id).catch(toastError)
  const draft = await prompt<AbandonedDraft>(RecoveryDialog, { drafts, onDiscard })
  if (!draft || !(await mayLeaveProject())) return
  const document = useDocumentStore()
  document.show(draft)
  document.markSaved(undefined, draft.file)
  if (await flushAutosave()) await autosave.discard(draft.id)
}
