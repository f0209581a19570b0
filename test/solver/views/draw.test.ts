import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { frameOf, toPixel } from '../../../src-solver/views/draw/frame'
import { mapShades } from '../../../src-solver/views/draw/raster'
import { readoutAt } from '../../../src-solver/views/draw/readout'
import { plotToSvg } from '../../../src-solver/views/draw/svg'
import { visiblePoints } from '../../../src-solver/views/draw/thin'
import { numberText, ticks } from '../../../src-solver/views/draw/ticks'
import { mapColour } from '../../../src-solver/views/palette'
import type { LinePlot, MapPlot, Series } from '../../../src-solver/views/plot'
import { plotToCsv } from '../../../src-solver/views/plot-csv'
import { cellMeans, evenly } from '../../../src-solver/views/samples'

const SIZE = { width: 600, height: 300 }

const lines = (...series: Series[]): LinePlot => ({
  kind: 'lines',
  title: 'Lines',
  x: { label: 'Time', unit: 'ps' },
  y: { label: 'Field', unit: 'V/m' },
  series,
})

const tiles: MapPlot = {
  kind: 'map',
  title: 'Tiles',
  cells: true,
  x: { label: 'x', unit: 'mm', values: [1, 2, 3] },
  y: { label: 'y', unit: 'mm', values: [10, 20] },
  z: { label: 'Yield', unit: '%' },
  values: [0, 1, 2, 3, NaN, 4],
}

describe('axes', () => {
  test.each([
    [0.30000000000000004, '0.3'],
    [-1250, '−1250'],
    [2.5e-7, '2.5×10⁻⁷'],
    [-2e9, '−2×10⁹'],
    [NaN, '–'],
  ])('%d is written %s', (value, text) => expect(numberText(value)).toBe(text))

  test('any range gets at least two ticks, inside it and with distinct labels', () => {
    const number = (min: number, max: number) => fc.double({ min, max, noNaN: true })
    fc.assert(
      fc.property(number(-20, 20), number(-4, 1.5), fc.boolean(), (low, power, log) => {
        const high = low + 10 ** power
        const { values, label } = ticks([low, high], 3, log)
        expect(new Set(values.map(label)).size).toBe(values.length)
        expect(values.length).toBeGreaterThanOrEqual(2)
        expect(values.every((value) => value >= low && value <= high)).toBe(true)
      }),
      { seed: 1, numRuns: 500 },
    )
  })

  test('a millimetre is as long on both axes of an equal-aspect map, zoomed or not', () => {
    for (const viewport of [undefined, { x: [1, 2], y: [12, 12.5] } as never]) {
      const frame = frameOf({ ...tiles, equalAspect: true }, { ...SIZE, viewport })
      const [[left, bottom], [right, top]] = [toPixel(frame, 0, 0), toPixel(frame, 1, 1)]
      expect(right - left).toBeCloseTo(bottom - top, 9)
    }
  })
})

describe('long curves', () => {
  const x = evenly([0, 1], 200_001)
  const y = x.map((_, at) => (at === 123_457 ? 7 : 0))

  test('are thinned to the pixels without losing a peak', () => {
    const plot = lines({ name: 'Spike', x, y })
    const points = visiblePoints(plot, plot.series[0], frameOf(plot, SIZE))
    expect(points.length).toBeLessThan(2 * SIZE.width)
    expect(points).toContainEqual([x[123_457], 7])
  })

  test('let the top of that peak be read', () => {
    const plot = lines({ name: 'Spike', x, y })
    const frame = frameOf(plot, SIZE)
    expect(readoutAt(plot, frame, ...toPixel(frame, 0.62, 6))!.picked.y).toBe(7)
  })

  test('keep their area when put into coarse cells', () => {
    const means = cellMeans(x, (at) => y[at], evenly([0, 1], 11))
    expect(means.reduce((sum, mean) => sum + 0.1 * mean, 0) / (7 * x[1])).toBeCloseTo(1, 8)
  })
})

describe('maps', () => {
  test('have their first row at the bottom, and a hole where a value is missing', () => {
    expect([...mapShades(tiles, [0.5, 3.5], [5, 25], 3, 2)]).toEqual([192, 0, 255, 1, 65, 128])
  })

  test('are blank past their values, or dark along an axis that holds all the light', () => {
    const lit = { ...tiles, y: { ...tiles.y, darkBeyond: true } }
    expect([...mapShades(lit, [2.5, 4.5], [15, 35], 2, 2)]).toEqual([1, 1, 255, 0])
  })

  test('fill their axes at any size', () => {
    const size = { width: 1900, height: 300 }
    const frame = frameOf(tiles, { ...size, titled: true })
    const [image] = plotToSvg(tiles, size).match(/<image [^>]*>/)!
    const [width, height] = ['width', 'height'].map((name) => Number(image.match(`${name}="(.*?)"`)![1]))
    const header = Buffer.from(image.match(/base64,(.*?)"/)![1], 'base64')
    expect([header.readUInt32BE(16), header.readUInt32BE(20)]).toEqual([width, height])
    const [across, , , down] = image
      .match(/matrix\((.*?)\)/)![1]
      .split(',')
      .map(Number)
    expect(Math.abs(across * width - frame.width) + Math.abs(down * height - frame.height)).toBeLessThan(1)
  })

  test('have a colour map whose lightness rises evenly', () => {
    const lightness = (share: number) => {
      const [red, green, blue] = mapColour(share).map((value) => ((value / 255 + 0.055) / 1.055) ** 2.4)
      return 116 * Math.cbrt(0.2126 * red + 0.7152 * green + 0.0722 * blue) - 16
    }
    const mean = (lightness(1) - lightness(0)) / 10
    expect(mean).toBeGreaterThan(7)
    for (let step = 0; step < 10; step++) {
      expect(Math.abs((lightness((step + 1) / 10) - lightness(step / 10)) / mean - 1)).toBeLessThan(0.15)
    }
  })
})

describe('the readout', () => {
  test('gives the nearest sample, and the other lines at its place', () => {
    const plot = lines({ name: 'A', x: [0, 1, 2], y: [0, 5, 0] }, { name: 'B', x: [0, 4], y: [0, 2] })
    const frame = frameOf(plot, SIZE)
    const { picked, rows } = readoutAt(plot, frame, ...toPixel(frame, 1.1, 4))!
    expect(picked).toEqual({ series: 0, index: 1, x: 1, y: 5 })
    expect(rows.map(({ value }) => value)).toEqual(['1 ps', '5 V/m', '0.5 V/m'])
  })

  test('gives the cell under the pointer', () => {
    const frame = frameOf(tiles, SIZE)
    const { picked, rows } = readoutAt(tiles, frame, ...toPixel(frame, 3.4, 16))!
    expect(picked.index).toBe(5)
    expect(rows.map(({ value }) => value)).toEqual(['3 mm', '20 mm', '4 %'])
  })
})

describe('files', () => {
  test('a table has units in its headings, and one x column where the series share it', () => {
    const a = { name: 'A', x: [0, 0.1 + 0.2], y: [1, NaN] }
    expect(plotToCsv(lines(a, { ...a, name: '=B' }))).toBe(
      '\ufeffTime (ps),A: Field (V/m),"\'=B: Field (V/m)"\r\n0,1,1\r\n0.3,,\r\n',
    )
    expect(plotToCsv(lines(a, { name: 'B', x: [5], y: [6] })).split('\r\n')[1]).toBe('0,1,5,6')
    expect(plotToCsv(tiles).split('\r\n').slice(0, 3)).toEqual(['\ufeffx (mm),y (mm),Yield (%)', '1,10,0', '2,10,1'])
  })

  test('names stay text in an SVG', () => {
    const name = '<script>&\u0000'
    const svg = plotToSvg({ ...lines({ name, x: [0], y: [0] }, { name, x: [1], y: [1] }), title: name })
    expect(svg.match(/&lt;script&gt;&amp;\ufffd/g)).toHaveLength(3)
    expect(svg).not.toContain('<script')
  })

  test.each([[[]], [[0, 0]], [[NaN, NaN]], [[3, 3]], [[1e-30, 2e-30]], [[1e30, 2e30]]])(
    'the values %j draw without a NaN',
    (y) => {
      const plot = lines({ name: 'A', x: y.map((_, at) => at), y })
      for (const log of [false, true]) {
        expect(plotToSvg({ ...plot, y: { ...plot.y, log } })).not.toMatch(/NaN|Infinity/)
      }
    },
  )
})
