import fc from 'fast-check'
import Papa from 'papaparse'
import { expect, test } from 'vitest'
import { csvText } from '../../../src-solver/data/csv'

const cellsOf = (text: string) => Papa.parse<string[]>(text.slice(0, -2), { delimiter: ',', newline: '\r\n' }).data

test('numbers stay numbers, and missing values are empty', () => {
  expect(csvText([[-1.5, 2e-19, NaN, Infinity, null, 'σ (µm)']])).toBe('\ufeff-1.5,2e-19,,,,σ (µm)\r\n')
})

test.each(['=1+1', '+1', '-1', '@SUM(A1)', '\t=1', '  =1', '=1\n+2', '＝1'])('%j cannot run as a formula', (text) => {
  expect(cellsOf(csvText([['name', text]]))).toEqual([['name', `'${text}`]])
})

test('any text comes back whole, in its own cell', () => {
  const text = fc.string({ unit: fc.constantFrom(...'a =-,;"\'\n\r\té') })
  fc.assert(
    fc.property(text, (cell) => {
      const [[, read, last]] = cellsOf(csvText([[1, cell, 2]]))
      expect([cell, `'${cell}`]).toContain(read)
      expect(read).not.toMatch(/^\s*[=-]/)
      expect(last).toBe('2')
    }),
    { seed: 1 },
  )
})
