import { crossProduct, dot, mix, unit, type Vector } from '../../solver/coupler/fixtures'

export type Triangle = [Vector, Vector, Vector]

export function readStl(text: string): Triangle[] {
  const vertices = [...text.matchAll(/vertex (\S+) (\S+) (\S+)/g)].map((match) => match.slice(1).map(Number) as Vector)
  return Array.from({ length: vertices.length / 3 }, (_, at) => vertices.slice(3 * at, 3 * at + 3) as Triangle)
}

const minus = (a: Vector, b: Vector): Vector => mix(1, a, -1, b)

/** From the order of the corners alone */
export const outwardNormal = ([a, b, c]: Triangle): Vector => unit(crossProduct(minus(b, a), minus(c, a)))

export const volumeOf = (mesh: Triangle[]): number =>
  mesh.reduce((sum, [a, b, c]) => sum + dot(a, crossProduct(b, c)) / 6, 0)

export const degreesBetween = (a: Vector, b: Vector): number =>
  (Math.atan2(Math.hypot(...crossProduct(a, b)), dot(a, b)) * 180) / Math.PI

/** The first facet that a ray meets */
export function firstHit(mesh: Triangle[], from: Vector, ray: Vector): { at: Vector; normal: Vector } | undefined {
  const hits = mesh.flatMap((triangle) => {
    const normal = outwardNormal(triangle)
    const distance = dot(minus(triangle[0], from), normal) / dot(ray, normal)
    const at = mix(1, from, distance, ray)
    const inside = triangle.every(
      (corner, side) => dot(crossProduct(minus(triangle[(side + 1) % 3], corner), minus(at, corner)), normal) >= -1e-9,
    )
    return distance > 1e-7 && Number.isFinite(distance) && inside ? [{ distance, at, normal }] : []
  })
  return hits.sort((a, b) => a.distance - b.distance)[0]
}
