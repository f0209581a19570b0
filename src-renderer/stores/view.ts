import { defineStore } from 'pinia'
import { ref } from 'vue'

export const TABS = {
  layout: 'Layout',
  coupler: 'Coupler',
  results: 'Results',
  studies: 'Studies',
  materials: 'Materials',
}
export type Tab = keyof typeof TABS

/** What the window shows. */
export const useViewStore = defineStore('view', () => {
  const tab = ref<Tab>('layout')

  /** Shows the field at a dotted path, and gives it the focus. */
  function reveal(path: string): void {
    tab.value = path.startsWith('materials') ? 'materials' : 'layout'
  }

  return { tab, reveal }
})
