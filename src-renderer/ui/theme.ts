import { computed, ref, watch } from 'vue'
import { paint, PALETTES } from '../../src-solver/views/palette'

export type ThemeChoice = 'light' | 'dark' | 'system'

const STORAGE_KEY = 'terastage.theme'

const stored = localStorage.getItem(STORAGE_KEY)
export const themeChoice = ref<ThemeChoice>(stored === 'light' || stored === 'dark' ? stored : 'system')
watch(themeChoice, (choice) => localStorage.setItem(STORAGE_KEY, choice))

const darkQuery = matchMedia('(prefers-color-scheme: dark)')
const systemIsDark = ref(darkQuery.matches)
darkQuery.addEventListener('change', ({ matches }) => (systemIsDark.value = matches))

export const theme = computed<'light' | 'dark'>(() => {
  if (themeChoice.value !== 'system') return themeChoice.value
  return systemIsDark.value ? 'dark' : 'light'
})
watch(theme, (name) => (document.documentElement.dataset.theme = name), { immediate: true, flush: 'sync' })

/** The colour of a stage (counted from 0) in every view. Reactive: it follows the theme. */
export function stageColour(index: number): string {
  return paint(index, PALETTES[theme.value])
}

/** A value of tokens.css, such as `token('text-muted')`, for drawing on a canvas. Reactive: it follows the theme. */
export function token(name: string): string {
  void theme.value
  return getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim()
}
