import type { Range } from './plot'

/** The index of the last of the rising values that is not above `value`, or -1 */
export function lastAtOrBelow(rising: ArrayLike<number>, value: number): number {
  let [low, high] = [-1, rising.length]
  while (high - low > 1) {
    const middle = (low + high) >> 1
    if (rising[middle] <= value) low = middle
    else high = middle
  }
  return low
}

/** Where `value` lies among rising values, as a fractional index that stops at their ends */
export function placeAmong(rising: ArrayLike<number>, value: number): number {
  const below = lastAtOrBelow(rising, value)
  if (below < 0 || below === rising.length - 1) return Math.max(below, 0)
  return below + (value - rising[below]) / (rising[below + 1] - rising[below])
}

/** The least and greatest finite value above `floor`; [Infinity, -Infinity] where there is none */
export function extent(lists: ArrayLike<number>[], floor = -Infinity): Range {
  let [low, high] = [Infinity, -Infinity]
  for (const list of lists) {
    for (let index = 0; index < list.length; index++) {
      const value = list[index]
      if (!(value > floor && value < Infinity)) continue
      if (value < low) low = value
      if (value > high) high = value
    }
  }
  return [low, high]
}
