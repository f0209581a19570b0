import { advance } from '../../src-solver/coupler/plane'
import { at, type Note, type Projection } from './scene'

export interface PlacedLabel {
  text: string
  /** Of its middle, in pixels */
  left: number
  top: number
  style?: Note['style']
  isName?: boolean
}

const LETTER_WIDTH = 6.8
const HEIGHT = 14
const GAP = 3
/** A plane that is foreshortened to less than this share is too nearly edge-on to read. */
const LEAST_FACING = 0.4

/** The notes whose plane is turned far enough towards the viewer */
export function legibleNotes(notes: Note[], project: Projection): Note[] {
  const origin = project({ z: 0, x: 0, y: 0 })
  const [z, x, y] = [
    { z: 1, x: 0, y: 0 },
    { z: 0, x: 1, y: 0 },
    { z: 0, x: 0, y: 1 },
  ].map((unit) => project(unit).map((part, axis) => part - origin[axis]))
  const area = (a: number[], b: number[]): number => Math.abs(a[0] * b[1] - a[1] * b[0])
  const faceOn = Math.hypot(area(z, x), area(z, y), area(x, y))
  const facing = { section: area(z, x) / faceOn, plan: area(z, y) / faceOn }
  return notes.filter(({ plane }) => !plane || facing[plane] >= LEAST_FACING)
}

/** Places every label that overlaps no earlier one, and then adds the details that there is still room for. */
export function layOutLabels(notes: Note[], project: Projection): PlacedLabel[] {
  const place = ({ label, style }: Note, text: string): PlacedLabel => {
    const { at: point, away, isName } = label!
    const [left, top] = project(point)
    const [aheadLeft, aheadTop] = away === undefined ? [left, top] : project(at(advance(point, away, 1e-3), point.y))
    const length = Math.hypot(aheadLeft - left, aheadTop - top)
    const [across, down] = length > 1e-3 ? [(aheadLeft - left) / length, (aheadTop - top) / length] : [0, 0]
    return {
      text,
      style,
      isName,
      left: left + across * (widthOf(text) / 2 + GAP),
      top: top + down * (HEIGHT / 2 + GAP),
    }
  }
  const shown = new Map<Note, PlacedLabel>()
  const offer = (note: Note, text: string): void => {
    const label = place(note, text)
    if (![...shown].some(([other, placed]) => other !== note && overlap(label, placed))) shown.set(note, label)
  }
  for (const note of notes) if (note.label) offer(note, note.label.text)
  for (const note of shown.keys()) if (note.label!.detail) offer(note, `${note.label!.text} ${note.label!.detail}`)
  return [...shown.values()]
}

const widthOf = (text: string): number => LETTER_WIDTH * text.length

function overlap(a: PlacedLabel, b: PlacedLabel): boolean {
  return Math.abs(a.left - b.left) < (widthOf(a.text) + widthOf(b.text)) / 2 + 1 && Math.abs(a.top - b.top) < HEIGHT - 2
}
