import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import type { Failure } from '../../src-solver/errors'
import type { RunResult } from '../../src-solver/system/result'
import { useProjectStore } from './project'

export type SolveState = 'idle' | 'previewing' | 'refining' | 'waiting' | 'done' | 'stopped' | 'failed'

export const useSolveStore = defineStore('solve', () => {
  const projects = useProjectStore()
  const result = shallowRef<RunResult>()
  const pinned = shallowRef<RunResult>()
  const failure = shallowRef<Failure>()
  const state = ref<SolveState>('idle')
  const stale = computed(() => result.value !== undefined && result.value.project !== projects.project)
  return { result, pinned, failure, state, stale }
})
