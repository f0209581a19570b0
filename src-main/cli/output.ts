import type { Progress } from '../../src-solver/base/task'
import { TimeLeft } from '../../src-solver/base/time-left'
import type { Warning } from '../../src-solver/base/warning'

/** Text from a file, without the control characters that would steer a terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, '\ufffd')
}

export function printJson(document: unknown): void {
  console.log(JSON.stringify(document, null, 2))
}

export function printWarnings(warnings: Pick<Warning, 'message'>[]): void {
  for (const { message } of warnings) console.error(`warning: ${printable(message)}`)
}

/** Lines up rows of cells: the first column to the left, the others to the right. */
export function formatTable(rows: string[][]): string {
  const width = (column: number): number => rows.reduce((most, row) => Math.max(most, row[column]?.length ?? 0), 0)
  const widths = rows[0].map((_, column) => width(column))
  const pad = (cell: string, column: number): string =>
    column ? cell.padStart(widths[column]) : cell.padEnd(widths[0])
  return rows.map((row) => row.map(pad).join('  ').trimEnd()).join('\n')
}

/** Progress on standard error: one line that is redrawn on a terminal, or a line now and then in a log. */
export class ProgressLine {
  private readonly live = process.stderr.isTTY
  private readonly timeLeft = new TimeLeft()
  private shownAt = performance.now()
  private logged = ''

  show(progress: Progress): void {
    const [now, left] = [performance.now(), this.timeLeft.after(progress)]
    if (now - this.shownAt < (this.live ? 200 : 10_000)) return
    const state = `${progress.label}: ${Math.floor(100 * progress.fraction)} %`
    if (!this.live && state === this.logged) return
    this.shownAt = now
    this.logged = state
    const text = printable(left ? `${state}, ${left}` : state)
    process.stderr.write(this.live ? `\x1b[K${text.slice(0, (process.stderr.columns || 80) - 1)}\r` : `${text}\n`)
  }

  clear(): void {
    if (this.live) process.stderr.write('\x1b[K')
  }
}
