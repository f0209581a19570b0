import { kindOf, roughValue } from './cell'
import { commonest, isMonotonic } from './statistics'
import type { Row } from './table'

/** One table of a file */
export interface Block {
  rows: Row[]
  /** Lines among the rows, or right beside them, that were not taken as rows */
  skipped: Row[]
}

const COMMENT = /^\s*(?:#(?![A-Z/0]+[!?]|N\/A)|%|\/\/|!)/

/**
 * Finds the tables between headers and footers. The axis is the first column that holds numbers in most lines, and
 * a row is a line with numbers from there on and no text in that column.
 */
export function findBlocks(lines: Row[]): Block[] {
  const firstNumbers = lines.map(({ text, cells }) =>
    COMMENT.test(text) ? -1 : cells.findIndex((cell) => kindOf(cell) === 'number'),
  )
  const axis = commonest(firstNumbers.filter((first, i) => first >= 0 && hasValueAfter(lines[i], first)))
  const isRow = ({ cells }: Row, i: number): boolean => firstNumbers[i] >= axis && kindOf(cells[axis]) !== 'text'

  const blocks: Block[] = []
  let between: Row[] = []
  for (const run of runsOf(lines, isRow)) {
    const last = blocks.at(-1)
    const isTable = run.isRows && run.lines.some((line) => hasValueAfter(line, axis))
    if (!isTable) {
      append(between, run.lines)
      continue
    }
    if (last && carriesOn(last.rows, run.lines, between.length, axis)) {
      append(last.skipped, between)
      append(last.rows, run.lines)
    } else blocks.push({ rows: run.lines, skipped: [] })
    between = []
  }

  const places = new Map(lines.map((line, index) => [line, index]))
  for (const { rows, skipped } of blocks) {
    const neighbours = [lines[places.get(rows[0])! - 1], lines[places.get(rows[rows.length - 1])! + 1]]
    skipped.push(...neighbours.filter((line) => line && isDamagedRow(line, rows[0], axis)))
  }
  return blocks.map((block) => trimmed(block, axis)).filter(({ rows }) => rows.length > 0)
}

const hasValueAfter = ({ cells }: Row, place: number): boolean =>
  cells.some((cell, i) => i > place && ['number', 'no-value'].includes(kindOf(cell)))

/** A first or last row with a fault in its axis cell, or with another separator, would otherwise pass for a header or a footer. */
function isDamagedRow(line: Row, model: Row, axis: number): boolean {
  if (/^[\s"+-]*\d[\d.]*[\s;,|]+[+-]?\d/.test(line.text.slice(0, 100))) return true
  return line.cells.length === model.cells.length && /\d/.test(line.cells[axis]) && hasValueAfter(line, axis)
}

function append<Item>(list: Item[], items: Item[]): void {
  for (const item of items) list.push(item)
}

function runsOf(lines: Row[], isRow: (line: Row, index: number) => boolean): { isRows: boolean; lines: Row[] }[] {
  const runs: { isRows: boolean; lines: Row[] }[] = []
  for (const [index, line] of lines.entries()) {
    const isRows = isRow(line, index)
    if (runs.at(-1)?.isRows !== isRows) runs.push({ isRows, lines: [] })
    runs[runs.length - 1].lines.push(line)
  }
  return runs
}

/** Whether the axis steps across the lines between two runs much as it does within them, as at a page break. */
function carriesOn(before: Row[], after: Row[], linesBetween: number, axis: number): boolean {
  const [a, b, c, d] = [before.at(-2), before.at(-1), after[0], after[1]].map((row) => roughValue(row?.cells[axis]))
  const steps = [b - a, d - c].filter((step) => !Number.isNaN(step))
  const isAlike = before[before.length - 1].cells.length === after[0].cells.length
  const fits = (step: number): boolean => (c - b) / step > 0 && (c - b) / step < 5 * (linesBetween + 1)
  return isAlike && (steps.length === 0 || steps.some(fits))
}

/** Without numbers at either end that belong to a header or a footer, such as a count of the rows. */
function trimmed({ rows, skipped }: Block, axis: number): Block {
  const filled = ({ cells }: Row): number => cells.filter((cell) => cell !== '').length
  const width = commonest(rows.map(({ cells }) => cells.length))
  const isStray = (row: Row, inner: Row[]): boolean => {
    if (row.cells.length < 2) return true
    if (inner.length < 3) return false
    const [x, next, after] = [row, ...inner].map(({ cells }) => roughValue(cells[axis]))
    const steps = (next - x) / (after - next)
    const isOdd = row.cells.length !== width || filled(row) < 2 || areIntegers(row) !== inner.some(areIntegers)
    return (
      isOdd &&
      (steps < 0 || steps > 50 || (Number.isNaN(x) && areIntegers(row))) &&
      isMonotonic(inner.map(({ cells }) => roughValue(cells[axis])))
    )
  }
  let [start, end] = [0, rows.length]
  while (start < end && isStray(rows[start], rows.slice(start + 1, Math.min(end, start + 6)))) start++
  while (start < end && isStray(rows[end - 1], rows.slice(Math.max(start, end - 6), end - 1).reverse())) end--
  return { rows: rows.slice(start, end), skipped: [...rows.slice(0, start), ...skipped, ...rows.slice(end)] }
}

const areIntegers = ({ cells }: Row): boolean => cells.every((cell) => /^\d*$/.test(cell))
