import { boundsOf, RIGHT_ANGLE, type Point } from '../../../src-solver/coupler/plane'
import { version } from '../../../package.json'
import { joined, LINE_SPACING, placed, rectangle, wrap, type Figure, type Stroke, type Text } from './figure'
import { crystalNotes, materialLabel, prismNotes } from './notes'
import type { Order } from './order'
import { assemblyView, crystalViews, prismViews } from './views'

/** A3, in mm */
export const PAPER = { z: 420, x: 297 }

/** The width of a text at a size, both in mm */
export type Measure = (text: string, size: number) => number

type Box = [low: Point, high: Point]

const box = (left: number, bottom: number, right: number, top: number): Box => [{ z: left, x: bottom }, { z: right, x: top }]
const FRAME = box(10, 10, 410, 287)
/** The lines of the views stay inside these; their texts may stand beyond. */
const MAIN_VIEWS = box(36, 100, 378, 276)
const ASSEMBLY = box(165, 22, 225, 70)
const NOTES = box(14, 12, 155, 80)
const TABLES = { left: 245, angles: 88, title: 46 }
/** ISO 5455 */
const SCALES = [100, 50, 20, 10, 5, 2, 1, 0.5, 0.2, 0.1, 0.05, 0.02, 0.01, 0.005, 0.002]

const scaleText = (scale: number): string => (scale >= 1 ? `${scale}:1` : `1:${Math.round(1 / scale)}`)
const line = (...points: Point[]): Stroke => ({ points, pen: 'thin' })
const leftText = (text: string, z: number, x: number, size: number, style = {}): Text => ({ text, at: { z, x }, away: 0, size, ...style })

/** The prism's sheet, where there is one, and the crystal's */
export function sheetsOf(order: Order, measure: Measure): Figure[] {
  const { prism, crystal, setup } = order
  const parts = [
    ...(prism ? [{ solid: prism, material: setup.prism!, views: (unit: number) => prismViews(order, prism, unit), notes: prismNotes(order) }] : []),
    { solid: crystal, material: setup.crystal, views: (unit: number) => crystalViews(order, unit), notes: crystalNotes(order) },
  ]
  const assembly = fitted((unit) => assemblyView(order, unit), ASSEMBLY)
  return parts.map(({ solid, material, views, notes }, index) => {
    const { figure, scale } = fitted(views, MAIN_VIEWS)
    const title = { part: solid.name, material: materialLabel(order, material), scale, sheet: `${index + 1} of ${parts.length}` }
    return joined(
      {
        strokes: [
          rectangle(...FRAME, 'edge'),
          line({ z: FRAME[0].z, x: TABLES.angles }, { z: FRAME[1].z, x: TABLES.angles }),
          ...[NOTES[1].z + 3, TABLES.left].map((z) => line({ z, x: FRAME[0].x }, { z, x: TABLES.angles })),
        ],
        texts: [leftText(`In use, ${scaleText(assembly.scale)}`, NOTES[1].z + 7, 83, 3.2, { bold: true })],
      },
      figure,
      assembly.figure,
      scaleBar(scale),
      noteList(notes, measure),
      angleList(order, solid === prism),
      titleBlock(order, title, measure),
    )
  })
}

/** A view at the largest standard scale at which it fits, in the middle of its box */
function fitted(view: (unit: number) => Figure, [low, high]: Box): { figure: Figure; scale: number } {
  const at = (scale: number): { figure: Figure; scale: number; fits: boolean } => {
    const figure = view(1 / scale)
    const [least, most] = boundsOf(figure.strokes.flatMap(({ points }) => points))
    const shift = { z: (low.z + high.z - scale * (least.z + most.z)) / 2, x: (low.x + high.x - scale * (least.x + most.x)) / 2 }
    const fits = scale * (most.z - least.z) <= high.z - low.z && scale * (most.x - least.x) <= high.x - low.x
    return { figure: placed(figure, shift, scale), scale, fits }
  }
  return at(SCALES.find((scale) => at(scale).fits) ?? SCALES.at(-1)!)
}

/** It keeps the scale on a copy of another size. */
function scaleBar(scale: number): Figure {
  const [from, to] = [14, 64].map((z) => ({ z, x: TABLES.angles + 4 }))
  const tick = ({ z, x }: Point): Stroke => line({ z, x: x - 1 }, { z, x: x + 1 })
  const text = `${Number(((to.z - from.z) / scale).toPrecision(3))} mm`
  return { strokes: [line(from, to), tick(from), tick(to)], texts: [{ text, at: { z: 39, x: from.x + 1 }, away: RIGHT_ANGLE, size: 2.8 }] }
}

/** The text shrinks until it fits, so no warning is ever left out. */
function noteList(notes: string[], measure: Measure): Figure {
  const [low, high] = NOTES
  for (let size = 2.9; ; size *= 0.95) {
    const indent = 2.2 * size
    const texts = [leftText('Notes', low.z, 83, 3.2, { bold: true })]
    let x = high.x - 2
    notes.forEach((note, index) => {
      texts.push(leftText(`${index + 1}.`, low.z, x, size))
      for (const text of wrap(note, (part) => measure(part, size) <= high.z - low.z - indent)) {
        texts.push(leftText(text, low.z + indent, x, size, { bold: false }))
        x -= LINE_SPACING * size
      }
      x -= 0.3 * size
    })
    if (x + size >= low.x) return { strokes: [], texts }
  }
}

function angleList({ angles }: Order, ofPrism: boolean): Figure {
  const shown = angles.filter(({ name }) => ofPrism || name === 'alpha1')
  const rows = [
    ['Angle', '', 'Degrees', 'Deg, min, sec', 'Tolerance'],
    ...shown.map(({ name, symbol, meaning, degrees, degreesMinutesSeconds, tolerance }) => [
      symbol,
      ofPrism ? meaning : 'Between the top face and S1',
      `${degrees.toFixed(3)}°`,
      degreesMinutesSeconds,
      tolerance?.text ?? (name === 'alpha1' ? '±10′' : 'a ray’s angle'),
    ]),
  ]
  const columns = [3, 13, 66, 90, 124].map((z) => TABLES.left + z)
  const height = (TABLES.angles - TABLES.title) / 7
  return joined(
    ...rows.map((cells, row): Figure => {
      const bottom = TABLES.angles - (row + 1) * height
      const style = { bold: row === 0, muted: row > 3 }
      return {
        strokes: [line({ z: TABLES.left, x: bottom }, { z: FRAME[1].z, x: bottom })],
        texts: cells.map((cell, column) => leftText(cell, columns[column], bottom + height / 2, 3.1, style)),
      }
    }),
  )
}

function titleBlock(order: Order, { part, material, scale, sheet }: { part: string; material: string; scale: number; sheet: string }, measure: Measure): Figure {
  const rows: [caption: string, text: string, width: number][][] = [
    [['Project', order.title, 165]],
    [['Part', part, 60], ['Material', material, 85], ['Quantity', '1', 20]],
    [
      ['Scale on A3', scaleText(scale), 25],
      ['Units and projection', 'mm, third angle', 35],
      ['Date', order.date.toISOString().slice(0, 10), 35],
      ['Made with', `TeraStage ${version}`, 50],
      ['Sheet', sheet, 20],
    ],
  ]
  const height = (TABLES.title - FRAME[0].x) / rows.length
  return joined(
    ...rows.flatMap((cells, row) =>
      cells.map(([caption, text, width], column): Figure => {
        const left = TABLES.left + cells.slice(0, column).reduce((sum, cell) => sum + cell[2], 0)
        const top = TABLES.title - row * height
        const size = [row < 2 ? 4.2 : 3.4, 3].find((tried) => measure(text, tried) <= width - 5) ?? 2.2
        const lines = wrap(text, (part) => measure(part, size) <= width - 5)
        return {
          strokes: [rectangle({ z: left, x: top - height }, { z: left + width, x: top }, 'edge')],
          texts: [
            leftText(caption, left + 2, top - 2.6, 2.3, { muted: true }),
            leftText(lines.slice(0, 2).join('\n') + (lines.length > 2 ? '…' : ''), left + 2, top - 7.8, size),
          ],
        }
      }),
    ),
  )
}
