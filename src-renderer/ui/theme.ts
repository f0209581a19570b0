import { computed, ref, watch } from 'vue'

export type ThemeChoice = 'light' | 'dark' | 'system'

const STORAGE_KEY = 'terastage.theme'
const STAGE_COLOURS = {
  light: ['#1d68d8', '#b85a00', '#12805c', '#9540c4', '#c22f72', '#0b7891', '#7a7000', '#5a55d6'],
  dark: ['#6aa5ff', '#f5a04a', '#4cc99a', '#c98cf2', '#f57fb2', '#4cc4de', '#cfc24f', '#a19dff'],
}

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
  const colours = STAGE_COLOURS[theme.value]
  return colours[index % colours.length]
}

/** A value of tokens.css, such as `token('text-muted')`, for drawing on a canvas. Reactive: it follows the theme. */
export function token(name: string): string {
  void theme.value
  return getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim()
}
