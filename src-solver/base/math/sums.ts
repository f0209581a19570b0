export function sum(values: ArrayLike<number>): number {
  let total = 0
  for (let index = 0; index < values.length; index++) total += values[index]
  return total
}

export function sumOfSquares(values: ArrayLike<number>): number {
  let total = 0
  for (let index = 0; index < values.length; index++) total += values[index] * values[index]
  return total
}

/** The largest of any number of values; spreading them into `Math.max` overflows the stack. */
export function largest(values: ArrayLike<number>): number {
  let most = -Infinity
  for (let index = 0; index < values.length; index++) most = Math.max(most, values[index])
  return most
}

export function clamp(value: number, lowest: number, highest: number): number {
  return Math.min(highest, Math.max(lowest, value))
}

export function addInto<Values extends Float32Array | Float64Array>(total: Values, values: Values): void {
  for (let index = 0; index < total.length; index++) total[index] += values[index]
}

/** Adds equally long arrays, element by element. */
export function addAll([first, ...others]: Float64Array[]): Float64Array {
  const total = first.slice()
  for (const values of others) addInto(total, values)
  return total
}

/** Fills `runs` with the sums of equal runs of `values`. */
export function sumRuns(values: Float64Array, runs: Float32Array): void {
  const run = values.length / runs.length
  for (let index = 0, at = 0; index < runs.length; index++) {
    let total = 0
    for (const end = at + run; at < end; at++) total += values[at]
    runs[index] = total
  }
}
