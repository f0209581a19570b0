import { z } from 'zod'
import { LIMITS } from './limits'

/** One column of measured data that is embedded in a project. */
export function column(min: number, max: number): z.ZodArray<z.ZodNumber> {
  return z.array(z.number().min(min).max(max)).min(2).max(LIMITS.tableRows)
}

/** Checks that a table's columns are equally long, and that the column `axis` rises. */
export function checkTable(axis: string): (table: Record<string, unknown>, context: z.RefinementCtx) => void {
  return (table, context) => {
    const along = table[axis] as number[]
    const falls = along.findIndex((value, row) => row > 0 && value <= along[row - 1])
    if (falls >= 0) {
      context.addIssue({ code: 'custom', path: [axis, falls], message: 'must be greater than the value before it' })
    }
    for (const [name, values] of Object.entries(table)) {
      if (Array.isArray(values) && values.length !== along.length) {
        const message = `must have as many values as ${axis} (${along.length})`
        context.addIssue({ code: 'custom', path: [name], message })
      }
    }
  }
}

export const sourceText = z.string().max(2000).optional()
