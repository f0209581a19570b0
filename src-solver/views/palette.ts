import type { Colour } from './plot'

export interface Palette {
  background: string
  ink: string
  muted: string
  rule: string
  /** One for each stage, told apart with the usual kinds of colour blindness too */
  stages: string[]
}

export const PALETTES: Record<'light' | 'dark', Palette> = {
  light: {
    background: '#ffffff',
    ink: '#1b2330',
    muted: '#5d6878',
    rule: '#e6e9ee',
    stages: ['#1668c1', '#c2560c', '#0b8060', '#a63d9b', '#8a6d00', '#0a7c9b', '#c42f4c', '#6152cc'],
  },
  dark: {
    background: '#171c24',
    ink: '#e4e8ee',
    muted: '#9aa5b5',
    rule: '#29313d',
    stages: ['#62adff', '#ffa057', '#3fcfa3', '#e592dc', '#dfc24f', '#58cfee', '#ff8598', '#aaa0ff'],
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
