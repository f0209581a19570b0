import { isNode } from './schema-tree'

/** A fixed count, not a line width, so that changing one number changes one line of a diff. */
const NUMBERS_PER_LINE = 6

/** JSON with one key to a line, but with lists of numbers in rows. */
export function layOutJson(value: unknown, indent = ''): string {
  if (!isNode(value)) return JSON.stringify(value)
  const inner = `${indent}  `
  const block = (open: string, lines: string[], close: string): string =>
    lines.length === 0 ? open + close : `${open}\n${inner}${lines.join(`,\n${inner}`)}\n${indent}${close}`

  if (!Array.isArray(value)) {
    const entries = Object.entries(value).filter(([, item]) => item !== undefined)
    const lines = entries.map(([key, item]) => `${JSON.stringify(key)}: ${layOutJson(item, inner)}`)
    return block('{', lines, '}')
  }
  const items = value.map((item) => layOutJson(item, inner))
  if (!value.every((item) => typeof item === 'number')) return block('[', items, ']')
  if (items.length <= NUMBERS_PER_LINE) return `[${items.join(', ')}]`
  const rows = Array.from({ length: Math.ceil(items.length / NUMBERS_PER_LINE) }, (_, row) =>
    items.slice(row * NUMBERS_PER_LINE, (row + 1) * NUMBERS_PER_LINE).join(', '),
  )
  return block('[', rows, ']')
}
