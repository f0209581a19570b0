import Papa from 'papaparse'

export type Cell = string | number | null | undefined

/** Text that starts like this would be run by a spreadsheet. */
const FORMULA = /^(\s*[=+\-@＝＋－＠]|[\t\r])/

/** Without it, Excel reads UTF-8 as Latin-1 and spoils µ, σ and accents. */
const BYTE_ORDER_MARK = '\ufeff'

/**
 * A CSV file's text. Strings stay text in a spreadsheet, so pass numbers as numbers.
 * A missing or non-finite value is an empty cell.
 */
export function csvText(rows: Cell[][]): string {
  const finite = rows.map((row) => row.map((cell) => (typeof cell === 'number' && !isFinite(cell) ? null : cell)))
  const quotes = (cell: Cell): boolean => typeof cell === 'string' && /[;\t]/.test(cell)
  return `${BYTE_ORDER_MARK}${Papa.unparse(finite, { escapeFormulae: FORMULA, quotes })}\r\n`
}
