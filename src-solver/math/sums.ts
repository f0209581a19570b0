export function sum(values: Iterable<number>): number {
  let total = 0
  for (const value of values) total += value
  return total
}

/** The largest of any number of values; spreading them into `Math.max` overflows the stack. */
export function largest(values: Iterable<number>): number {
  let most = -Infinity
  for (const value of values) most = Math.max(most, value)
  return most
}

export function clamp(value: number, lowest: number, highest: number): number {
  return Math.min(highest, Math.max(lowest, value))
}

/** Adds equally long arrays, element by element. */
export function addAll<Values extends Float32Array | Float64Array>([first, ...others]: Values[]): Values {
  if (others.length === 0) return first
  const total = first.slice() as Values
  for (const values of others) for (let index = 0; index < total.length; index++) total[index] += values[index]
  return total
}
