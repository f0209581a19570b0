import { version } from '../../../package.json'
import { joined, rectangle, wrap, type Figure } from './figure'
import type { Order } from './order'
import { FRAME, leftText, line, TABLES, type Measure } from './page'

interface Title {
  part: string
  material: string
  scale: number
  sheet: string
}

const scaleText = (scale: number): string => (scale >= 1 ? `${scale}:1` : `1:${Math.round(1 / scale)}`)

export function angleList({ angles }: Order, ofPrism: boolean): Figure {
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

export function titleBlock(order: Order, { part, material, scale, sheet }: Title, measure: Measure): Figure {
  const rows: [caption: string, text: string, width: number][][] = [
    [['Project', order.title, 165]],
    [
      ['Part', part, 60],
      ['Material', material, 85],
      ['Quantity', '1', 20],
    ],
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
