import { distance } from 'fastest-levenshtein'

/** A value as it may stand in a one-line message: quoted, escaped and cut short. */
export function show(value: unknown): string {
  if (Array.isArray(value)) return 'a list'
  if (typeof value === 'object' && value !== null) return 'an object'
  if (typeof value !== 'string') return String(value)
  return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value)
}

/** The known name most like `name`. One that starts alike wins, as lengthMm does for lengthCm and for length. */
export function nearest(name: string, known: readonly string[]): string | undefined {
  const typed = name.slice(0, 100).toLowerCase()
  const cost = (candidate: string): number => {
    const lower = candidate.toLowerCase()
    let shared = 0
    while (shared < typed.length && typed[shared] === lower[shared]) shared++
    return (distance(typed, lower) - shared) / Math.max(typed.length, lower.length)
  }
  return known.toSorted((a, b) => cost(a) - cost(b))[0]
}

export function unknownKeyMessage(parentPath: string, key: string, known: readonly string[]): string {
  const place = parentPath === '' ? 'a project' : parentPath
  const guess = nearest(key, known)
  if (guess === undefined) return `${place} has no key ${show(key)}.`
  return `${show(key)} is not a key of ${place}. Did you mean ${show(guess)}? Known keys: ${known.join(', ')}.`
}
