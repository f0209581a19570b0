import { sum } from '../base/math/sums'
import { LEVEL_RATIO } from '../waves/marcher'

/** The error ÷ the change from one level to the next is 0.8 at second order and 2 at first. The rest allows for unevenness. */
export const SAFETY = { secondOrder: 1.5, firstOrder: 3 }
/**
 * Of the error allowed, what is kept for each way that is still to be measured. It is less than most take, since
 * refining early makes every later pass dearer, and so pays only where it is all but certain to be needed.
 */
const KEPT_SHARE = 0.15
/** A smaller share of the error is mostly unevenness, which a finer grid does not lower. */
const WORTH_REFINING = 0.25

/** A level for each way in which a grid can be refined. The keys go from the way that costs least to the dearest. */
export type Levels<Rung> = { [Way in keyof Rung]: number }

export interface Ladder<Rung, Result> {
  /** The levels that are tried first, and the finest that may be reached */
  first: Rung
  last: Required<Rung>
  /** The error, which may depend on what the passes have found */
  allowed(): number
  /** The error in one way, from the change that its refining made. Left out, or undefined, it is of second order. */
  errorFrom?(change: number, way: keyof Rung, rung: Rung, result: Result): number | undefined
  /** @param later the passes that will follow this one if no way needs refining again */
  pass(rung: Rung, later: Rung[]): Promise<Result>
  fits(rung: Rung): boolean
  difference(coarse: Result, fine: Result): number
}

const waysOf = <Rung extends Levels<Rung>>(rung: Rung): (keyof Rung)[] => Object.keys(rung) as (keyof Rung)[]

const moved = <Rung extends Levels<Rung>>(rung: Rung, way: keyof Rung, by: number): Rung => ({
  ...rung,
  [way]: rung[way] + by,
})

/** The passes that measure each of these ways in turn */
function rungsFrom<Rung extends Levels<Rung>>(start: Rung, ways: (keyof Rung)[]): Rung[] {
  let rung = start
  return ways.map((way) => (rung = moved(rung, way, 1)))
}

/** The passes that every climb makes, the last of which gives the result unless it has to be refined */
export function leastRungs<Rung extends Levels<Rung>>(first: Rung): Rung[] {
  const lowest = waysOf(first).reduce((rung, way) => moved(rung, way, -1), first)
  return [lowest, ...rungsFrom(lowest, waysOf(first))]
}

/** Refines each way while the dearer ones are still coarse. Each is measured on its own, so that their errors cannot cancel. */
export async function climb<Rung extends Levels<Rung>, Result>({
  first,
  last,
  allowed,
  errorFrom,
  pass,
  fits,
  difference,
}: Ladder<Rung, Result>): Promise<{ result: Result; error: number }> {
  type Way = keyof Rung
  const ways = waysOf(first)
  let [at] = leastRungs(first)
  const errors = new Map<Way, number>()
  const errorOf = (some: Iterable<Way>): number => sum([...some].map((way) => errors.get(way)!))

  /** The cheapest way that may be enough, or else the worst; none, if those that can go no further decide the error */
  const nextWay = (target: number): Way | undefined => {
    const error = errorOf(errors.keys())
    if (error <= target) return undefined
    const open = [...errors.keys()].filter((way) => at[way] < last[way] && fits(moved(at, way, 1)))
    const enough = open
      .filter((way) => errorOf([way]) > WORTH_REFINING * error)
      .find((way) => error - errorOf([way]) * (1 - LEVEL_RATIO ** -2) < target)
    const [worst] = open.toSorted((a, b) => errorOf([b]) - errorOf([a]))
    const stuck = error - errorOf(open)
    return enough ?? (stuck < Math.max(target, errorOf(open)) ? worst : undefined)
  }

  let result = await pass(at, rungsFrom(at, ways))
  for (const [index, newest] of ways.entries()) {
    const share = 1 - KEPT_SHARE * (ways.length - 1 - index)
    for (let way: Way | undefined = newest; way; way = nextWay(share * allowed())) {
      at = moved(at, way, 1)
      const finer = await pass(at, rungsFrom(at, ways.slice(index + 1)))
      const change = difference(result, finer)
      errors.set(way, errorFrom?.(change, way, at, finer) ?? SAFETY.secondOrder * change)
      result = finer
    }
  }
  return { result, error: errorOf(ways) }
}
