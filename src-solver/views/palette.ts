import type { Colour } from './plot'

export interface Palette {
  background: string
  ink: string
  muted: string
  /** For what lies behind the subject, such as the pump going in */
  faint: string
  rule: string
  /** One for each stage */
  stages: string[]
}

export const PALETTES: Record<'light' | 'dark', Palette> = {
  light: {
    background: '#ffffff',
    ink: '#19202b',
    muted: '#566173',
    faint: '#8f99a9',
    rule: '#e9ecf1',
    stages: ['#1d68d8', '#b85a00', '#12805c', '#9540c4', '#c22f72', '#0b7891', '#7a7000', '#5a55d6'],
  },
  dark: {
    background: '#181d25',
    ink: '#e5e9f0',
    muted: '#9ea9ba',
    faint: '#6b7789',
    rule: '#282f3b',
    stages: ['#6aa5ff', '#f5a04a', '#4cc99a', '#c98cf2', '#f57fb2', '#4cc4de', '#cfc24f', '#a19dff'],
  },
}

export function paint(colour: Colour, palette: Palette): string {
  return typeof colour === 'number' ? palette.stages[colour % palette.stages.length] : palette[colour]
}

/** Even samples of viridis (van der Walt and Smith, CC0), whose lightness rises at a steady rate */
export const COLOUR_MAP = [
  '#440154',
  '#482878',
  '#3e4989',
  '#31688e',
  '#26828e',
  '#1f9e89',
  '#35b779',
  '#6ece58',
  '#b5de2b',
  '#fde725',
]

/** Red, green and blue (0 to 255) at a share of the way along the colour map */
export function mapColour(share: number): number[] {
  const place = share * (COLOUR_MAP.length - 1)
  const below = Math.min(Math.floor(place), COLOUR_MAP.length - 2)
  return [1, 3, 5].map((digit) => {
    const [from, to] = [below, below + 1].map((stop) => parseInt(COLOUR_MAP[stop].slice(digit, digit + 2), 16))
    return Math.round(from + (to - from) * (place - below))
  })
}
