import { IN, RADIUS } from './axes'
import type { MapPlot } from './plot'
import { lastAtOrBelow, scaled } from './samples'

const MOST_ROWS = 120

/**
 * The rows of a map against radius, out to `reach`. No node lies on the axis, but every quantity is flat there, so the
 * innermost row stands for it.
 */
export function radialRows(
  radii: Float64Array,
  reach: number,
  row: (radius: number) => ArrayLike<number>,
): Pick<MapPlot, 'y' | 'values'> {
  const last = Math.min(lastAtOrBelow(radii, reach) + 1, radii.length - 1)
  const length = Math.min(last + 1, MOST_ROWS)
  const nodes = Array.from({ length }, (_, index) => Math.round((index * last) / Math.max(length - 1, 1)))
  const rows = nodes.map(row)
  const places = nodes.map((node) => radii[node])
  if (places[0] > 0) {
    places.unshift(0)
    rows.unshift(rows[0])
  }
  const values = new Float32Array(rows.length * rows[0].length)
  rows.forEach((one, index) => values.set(one, index * one.length))
  return { y: { ...RADIUS, values: scaled(places, IN.mm), darkBeyond: true }, values }
}
