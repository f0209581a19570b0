import { sum } from '../base/math/sums'
import { LEVEL_RATIO } from '../waves/marcher'

/** The error ÷ the change from one level to the next is 0.8 at second order and 2 at first. The rest allows for unevenness. */
const SAFETY = { secondOrder: 1.5, firstOrder: 3 }
/**
 * Of the error allowed, what is kept for each way that is still to be measured. It is less than most take, since
 * refining early makes every later pass dearer, and so pays only where it is all but certain to be needed.
 */
const KEPT_SHARE = 0.15
/** A smaller share of the error is mostly unevenness, which a finer grid does not lower. */
const WORTH_REFINING = 0.25

/** A level for each way in which a grid can be refined. The keys go from the way that costs least to the dearest. */
export type Levels<Way extends string> = Record<Way, number>

export interface Ladder<Way extends string, Result> {
  /** The levels that are tried first, and the finest that may be reached */
  first: Levels<Way>
  last: Levels<Way>
  /** The error, which may depend on what the passes have found */
  allowed(): number
  /** The way in which the error falls only as the spacing does, if there is one */
  firstOrder?: NoInfer<Way>
  /** @param later the passes that will follow this one if no way needs refining again */
  pass(levels: Levels<Way>, later: Levels<Way>[]): Promise<Result>
  fits(levels: Levels<Way>): boolean
  difference(coarse: Result, fine: Result): number
}

const waysOf = <Way extends string>(levels: Levels<Way>): Way[] => Object.keys(levels) as Way[]

/** The passes that measure each of these ways in turn */
function rungsFrom<Way extends string>(start: Levels<Way>, ways: Way[]): Levels<Way>[] {
  let rung = start
  return ways.map((way) => (rung = { ...rung, [way]: rung[way] + 1 }))
}

/** The passes that every climb makes, the last of which gives the result unless it has to be refined */
export function leastRungs<Way extends string>(first: Levels<Way>): Levels<Way>[] {
  const lowest = { ...first }
  for (const way of waysOf(first)) lowest[way]--
  return [lowest, ...rungsFrom(lowest, waysOf(first))]
}

/** Refines each way while the dearer ones are still coarse. Each is measured on its own, so that their errors cannot cancel. */
export async function climb<Way extends string, Result>({
  first,
  last,
  allowed,
  firstOrder,
  pass,
  fits,
  difference,
}: Ladder<Way, Result>): Promise<{ result: Result; error: number }> {
  const ways = waysOf(first)
  const [at] = leastRungs(first)
  const errors = new Map<Way, number>()
  const errorOf = (some: Iterable<Way>): number => sum([...some].map((way) => errors.get(way)!))

  /** The cheapest way that may be enough, or else the worst; none, if those that can go no further decide the error */
  const nextWay = (target: number): Way | undefined => {
    const error = errorOf(errors.keys())
    if (error <= target) return undefined
    const open = [...errors.keys()].filter((way) => at[way] < last[way] && fits({ ...at, [way]: at[way] + 1 }))
    const enough = open
      .filter((way) => errorOf([way]) > WORTH_REFINING * error)
      .find((way) => error - errorOf([way]) * (1 - LEVEL_RATIO ** -2) < target)
    const [worst] = open.toSorted((a, b) => errorOf([b]) - errorOf([a]))
    const stuck = error - errorOf(open)
    return enough ?? (stuck < Math.max(target, errorOf(open)) ? worst : undefined)
  }

  let result = await pass({ ...at }, rungsFrom(at, ways))
  for (const [index, newest] of ways.entries()) {
    const share = 1 - KEPT_SHARE * (ways.length - 1 - index)
    for (let way: Way | undefined = newest; way; way = nextWay(share * allowed())) {
      at[way]++
      const finer = await pass({ ...at }, rungsFrom(at, ways.slice(index + 1)))
      errors.set(way, (way === firstOrder ? SAFETY.firstOrder : SAFETY.secondOrder) * difference(result, finer))
      result = finer
    }
  }
  return { result, error: errorOf(ways) }
}
