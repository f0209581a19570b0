import { computed, onScopeDispose, shallowRef, watch, type ComputedRef, type Ref } from 'vue'
import type { Reply, Work } from './analysis-worker'

type Input<Name extends keyof Work> = Parameters<Work[Name]>[0]
type Output<Name extends keyof Work> = ReturnType<Work[Name]>

export interface Answer<Name extends keyof Work> {
  input: Input<Name>
  output: Output<Name>
}

/**
 * Works something out off the window's thread whenever its input changes; without an input it rests.
 * Inputs that come and go while it is busy are skipped. The last answer stays until there is a new one.
 */
export function useWorker<Name extends keyof Work>(
  name: Name,
  input: Ref<Input<Name> | undefined>,
): { answer: Ref<Answer<Name> | undefined>; isCurrent: ComputedRef<boolean>; failure: Ref<string> } {
  const answer = shallowRef<Answer<Name>>()
  const failure = shallowRef('')
  let worker: Worker | undefined
  let asked: Input<Name> | undefined

  function ask(): void {
    if (asked || !input.value) return
    asked = input.value
    if (!worker) {
      worker = new Worker(new URL('./analysis-worker.ts', import.meta.url), { type: 'module' })
      worker.onmessage = ({ data }: MessageEvent<Reply<Output<Name>>>) => receive(data)
      worker.onerror = () => (failure.value = 'The analysis stopped. Leave this tab and come back to try again.')
    }
    worker.postMessage({ name, input: asked })
  }

  function receive(reply: Reply<Output<Name>>): void {
    const answered = asked!
    asked = undefined
    if ('output' in reply) answer.value = { input: answered, output: reply.output }
    if (answered !== input.value) ask()
    else if ('failure' in reply) failure.value = reply.failure.message
  }

  watch(
    input,
    () => {
      failure.value = ''
      ask()
    },
    { immediate: true },
  )
  onScopeDispose(() => worker?.terminate())
  return {
    answer,
    failure,
    isCurrent: computed(() => input.value !== undefined && answer.value?.input === input.value),
  }
}
