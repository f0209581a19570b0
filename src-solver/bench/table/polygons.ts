import { TWO_PI } from '../../base/constants'
import { onceEach } from '../../base/memo'
import { advance, boundsOf, type Point } from '../coupler/plane'

/** Shapes that overlap by less only touch, m */
const TOUCH = 1e-5

const turnAt = (a: Point, b: Point, c: Point): number => (b.z - a.z) * (c.x - a.x) - (b.x - a.x) * (c.z - a.z)

/** The convex hull, anticlockwise, by Andrew's monotone chain */
export function hullOf(points: Point[]): Point[] {
  const sorted = points.toSorted((a, b) => a.z - b.z || a.x - b.x)
  const chain = (along: Point[]): Point[] => {
    const kept: Point[] = []
    for (const point of along) {
      while (kept.length > 1 && turnAt(kept.at(-2)!, kept.at(-1)!, point) <= 1e-14) kept.pop()
      kept.push(point)
    }
    return kept.slice(0, -1)
  }
  return [...chain(sorted), ...chain(sorted.toReversed())]
}

export function circle(centre: Point, radius: number, corners: number): Point[] {
  return Array.from({ length: corners }, (_, corner) => advance(centre, (TWO_PI * corner) / corners, radius))
}

/** The hull of all that lies within `margin` of a shape */
export const widened = (shape: Point[], margin: number): Point[] =>
  hullOf(margin > 0 ? hullOf(shape).flatMap((point) => circle(point, margin, 12)) : shape)

function extentAlong(shape: Point[], z: number, x: number): [low: number, high: number] {
  let [low, high] = [Infinity, -Infinity]
  for (const point of shape) {
    const along = point.z * z + point.x * x
    if (along < low) low = along
    if (along > high) high = along
  }
  return [low, high]
}

/** A shape's own extent across one of its edges, less what only touches */
interface Shadow {
  z: number
  x: number
  low: number
  high: number
}

function shadowsOf(shape: Point[]): Shadow[] {
  return shape.map((point, at) => {
    const [z, x] = [shape.at(at - 1)!.x - point.x, point.z - shape.at(at - 1)!.z]
    const [[low, high], touch] = [extentAlong(shape, z, x), TOUCH * Math.sqrt(z * z + x * x)]
    return { z, x, low: low + touch, high: high - touch }
  })
}

interface Facts {
  box: [low: Point, high: Point]
  shadows?: Shadow[]
}

/** Each shape is tried against many others, so what is its own is kept. */
const factsOf = onceEach((shape: Point[]): Facts => ({ box: boundsOf(shape) }), new WeakMap<Point[], Facts>())

function hasGap(shape: Point[], other: Point[]): boolean {
  return (factsOf(shape).shadows ??= shadowsOf(shape)).some(({ z, x, low, high }) => {
    const extent = extentAlong(other, z, x)
    return extent[0] > high || extent[1] < low
  })
}

/** Of two convex shapes: they are apart if there is a gap between them across some edge. */
export function overlap(a: Point[], b: Point[]): boolean {
  const [boxA, boxB] = [factsOf(a).box, factsOf(b).box]
  if (boxA[1].z < boxB[0].z || boxB[1].z < boxA[0].z || boxA[1].x < boxB[0].x || boxB[1].x < boxA[0].x) return false
  return !(hasGap(b, a) || hasGap(a, b))
}
