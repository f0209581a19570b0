import { stageColour, token } from '../ui/theme'
import type { Slab } from './scene'

/** How much of its colour each thing lays over what is behind it */
export const OPACITY = { crystal: 0.12, glass: 0.6, stripes: 0.2, beam: 0.22 }

/** Reactive: it follows the theme. */
export function slabColours({ stage }: Slab): { fill: string; edge: string; opacity: number } {
  if (stage === undefined) return { fill: token('glass'), edge: token('text-muted'), opacity: OPACITY.glass }
  return { fill: stageColour(stage), edge: stageColour(stage), opacity: OPACITY.crystal }
}
