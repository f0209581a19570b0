import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { numericFields } from '../../../src-solver/project/describe'
import { parseProjectBytes, projectToText } from '../../../src-solver/project/parse'
import { valueAt, withValues } from '../../../src-solver/project/paths'
import { mutated, unlessRefused } from '../mutations'

const fixture = readFileSync('test/fixtures/version-1.terastage')
const project = parseProjectBytes(fixture)
const seed = 20_180

/** JSON has no −0. */
const number = (min?: number, max?: number) => fc.double({ min, max, noNaN: true }).map((value) => value + 0)
const anyText = fc.string({ unit: 'binary', maxLength: 40 })

const numberChange = fc.oneof(
  ...numericFields(project).map(({ path, min, max, isInteger }) =>
    fc.tuple(fc.constant(path), isInteger ? fc.integer({ min, max }) : number(min, max)),
  ),
)
const changes = fc.record({
  numbers: fc.array(numberChange, { maxLength: 4 }),
  name: anyText,
  material: anyText.filter((name) => name !== ''),
  radii: fc.uniqueArray(number(0, 1000), { minLength: 2, maxLength: 30, size: 'max' }),
  encoding: fc.constantFrom<BufferEncoding>('utf8', 'utf16le'),
  lineEnd: fc.constantFrom('\n', '\r\n'),
})

it('saves any project so that it opens the same, and saves the same again', () => {
  fc.assert(
    fc.property(changes, ({ numbers, name, material, radii, encoding, lineEnd }) => {
      const edited = unlessRefused(() =>
        withValues(project, {
          materials: { ...project.materials, [material]: { source: name } },
          ...Object.fromEntries(numbers),
          name,
          'pump.profile': { radiusMm: radii.toSorted((a, b) => a - b), fluence: radii },
        }),
      )
      fc.pre(edited !== undefined)
      const text = projectToText(edited)
      const opened = parseProjectBytes(Buffer.from(`\uFEFF${text.replaceAll('\n', lineEnd)}`, encoding))
      expect(opened).toEqual(edited)
      expect(projectToText(opened)).toBe(text)
    }),
    { seed, numRuns: 150 },
  )
})

it('opens or refuses a project with damaged bytes, and can save what it opens', () => {
  let opened = 0
  fc.assert(
    fc.property(mutated([fixture, Buffer.from(fixture.toString(), 'utf16le')]), (bytes) => {
      const result = unlessRefused(() => parseProjectBytes(bytes))
      if (result)
        expect(projectToText(parseProjectBytes(Buffer.from(projectToText(result))))).toBe(projectToText(result))
      opened += Number(result !== undefined)
    }),
    { seed, numRuns: 1000 },
  )
  expect(opened).toBeGreaterThan(10)
})

it('takes or refuses any JSON value at any place', () => {
  const pathsIn = (path: string): string[] => {
    const value = valueAt(project, path)
    return [path, ...(value instanceof Object ? Object.keys(value).flatMap((key) => pathsIn(`${path}.${key}`)) : [])]
  }
  fc.assert(
    fc.property(
      fc.constantFrom(...Object.keys(project).flatMap(pathsIn)),
      fc.jsonValue({ maxDepth: 2 }),
      (path, value) => {
        const edited = unlessRefused(() => withValues(project, { [path]: value }))
        if (edited && !(value instanceof Object)) expect(valueAt(edited, path)).toBe(value)
      },
    ),
    { seed, numRuns: 1000 },
  )
})
