type Numbers = readonly number[] | Float64Array

/** The position of the first greatest value */
export function argMax(values: Numbers): number {
  let best = 0
  for (let i = 1; i < values.length; i++) if (values[i] > values[best]) best = i
  return best
}

/** Of the values that are not NaN */
export function median(values: Numbers): number {
  const sorted = Float64Array.from(values)
    .filter((value) => !Number.isNaN(value))
    .sort()
  return sorted[sorted.length >> 1] ?? NaN
}

/** The value that occurs most; of several, the greatest */
export function commonest(values: Numbers): number {
  const counts = new Map<number, number>()
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1)
  return [...counts].sort(([a, m], [b, n]) => n - m || b - a)[0]?.[0] ?? NaN
}

/** The values that are not NaN never fall, or never rise, and are not all the same. */
export function isMonotonic(values: Numbers): boolean {
  const known = Float64Array.from(values).filter((value) => !Number.isNaN(value))
  const direction = Math.sign(known[known.length - 1] - known[0])
  return Math.abs(direction) === 1 && known.every((value, i) => i === 0 || (value - known[i - 1]) * direction >= 0)
}

export const toDigits = (value: number, digits: number): number => Number(value.toPrecision(digits))
