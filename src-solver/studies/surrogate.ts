/** Lets the surface pass beside points that lie close together and disagree, as grid noise makes them. */
const SMOOTHING = 1e-4

export function distance(a: number[], b: number[]): number {
  let squares = 0
  for (let i = 0; i < a.length; i++) squares += (a[i] - b[i]) ** 2
  return Math.sqrt(squares)
}

/**
 * Fits a smooth surface of cubic radial basis functions on a plane through each list of values at these places.
 * Returns the function that gives all of them at a new place.
 */
export function fitSurfaces(places: number[][], lists: number[][]): (place: number[]) => number[] {
  const basisAt = (place: number[]): number[] => [...places.map((other) => distance(place, other) ** 3), 1, ...place]
  const rows = places.map(basisAt)
  // The radial part is to hold no plane of its own.
  const planeTerms = rows[0].slice(places.length).map((_, term) => places.length + term)
  const conditions = planeTerms.map((term) => [...rows.map((row) => row[term]), ...planeTerms.map(() => 0)])
  const system = [...rows, ...conditions].map((row, i) => [...row, ...lists.map((values) => values[i] ?? 0)])
  // The small negative part keeps the system regular when the places span fewer dimensions than there are.
  system.forEach((row, i) => (row[i] += i < places.length ? SMOOTHING : -1e-9))
  const weights = solveLinear(system)
  return (place) => {
    const basis = basisAt(place)
    return lists.map((_, list) => basis.reduce((total, value, i) => total + value * weights[i][list], 0))
  }
}

/** Gauss-Jordan elimination with pivoting, in place, on a square matrix with its right-hand sides beside it */
function solveLinear(rows: number[][]): number[][] {
  for (let column = 0; column < rows.length; column++) {
    let pivot = column
    for (let row = column; row < rows.length; row++) {
      if (Math.abs(rows[row][column]) > Math.abs(rows[pivot][column])) pivot = row
    }
    const leading = rows[pivot]
    rows[pivot] = rows[column]
    rows[column] = leading
    for (const row of rows) {
      if (row === leading) continue
      const factor = row[column] / leading[column]
      for (let i = column; i < row.length; i++) row[i] -= factor * leading[i]
    }
  }
  return rows.map((row, i) => row.slice(rows.length).map((value) => value / row[i]))
}
