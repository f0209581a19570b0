import { onScopeDispose, ref, shallowRef, watch, type Ref } from 'vue'
import type { ViewId } from '../../src-solver/views/names'
import type { Results, ViewReply, ViewRequest } from './view-worker'

interface Wanted extends Results {
  view: ViewId
  stage: number
}

/** Kept while another tab is open */
export const chosenView = ref<ViewId>('yield')

/** Works a view out in a worker, so that the window never waits. Of requests that pile up, only the last is done. */
export function useView(wanted: () => Wanted | undefined): {
  shown: Ref<(ViewReply & { view: ViewId }) | undefined>
  busy: Ref<boolean>
} {
  const shown = shallowRef<ViewReply & { view: ViewId }>()
  const busy = ref(false)
  const worker = new Worker(new URL('./view-worker.ts', import.meta.url), { type: 'module' })
  let sent: Wanted | undefined

  function ask(): void {
    const next = wanted()
    const changed = (key: keyof Wanted): boolean => next?.[key] !== sent?.[key]
    if (busy.value || !next || !(['view', 'stage', 'result', 'pinned'] as const).some(changed)) return
    const request: ViewRequest = { view: next.view, stage: next.stage }
    if (changed('result')) request.result = next.result
    if (changed('pinned')) request.pinned = next.pinned
    worker.postMessage(request)
    sent = next
    busy.value = true
  }

  function receive(reply: ViewReply): void {
    if (sent) shown.value = { ...reply, view: sent.view }
    busy.value = false
    ask()
  }

  worker.onmessage = ({ data }: MessageEvent<ViewReply>) => receive(data)
  worker.onerror = () => receive({ failure: { kind: 'internal', message: 'The plots could not be loaded.' } })
  watch(wanted, ask, { immediate: true })
  onScopeDispose(() => worker.terminate())
  return { shown, busy }
}
