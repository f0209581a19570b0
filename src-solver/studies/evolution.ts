import type { Random } from './random'

type Vector = number[]

const dot = (a: Vector, b: Vector): number => a.reduce((sum, value, i) => sum + value * b[i], 0)
const blend = (p: number, a: Vector, q: number, b: Vector): Vector => a.map((value, i) => p * value + q * b[i])

/** The lower triangle L of a positive definite matrix L Lᵀ */
function cholesky(matrix: Vector[]): Vector[] {
  const lower = matrix.map((row) => row.map(() => 0))
  matrix.forEach((row, i) => {
    for (let j = 0; j <= i; j++) {
      const rest = row[j] - dot(lower[i], lower[j])
      lower[i][j] = i === j ? Math.sqrt(Math.max(rest, 1e-20)) : rest / lower[j][j]
    }
  })
  return lower
}

/**
 * The evolution strategy with covariance matrix adaptation (CMA-ES, after Hansen), with the covariance's Cholesky factor
 * for its root. It needs only the order of each generation, so a little noise, or a failed design, does it no harm.
 */
export class Evolution {
  private readonly weights: Vector
  private covariance: Vector[]
  private stepPath: Vector
  private shapePath: Vector
  /** The last generation, as standard normal draws and as the steps that they made */
  private draws: { normal: Vector; step: Vector }[] = []

  constructor(
    public mean: Vector,
    private stepSize: number,
    readonly population: number,
    private readonly random: Random,
  ) {
    const raw = Array.from({ length: population >> 1 }, (_, rank) => Math.log((population + 1) / 2 / (rank + 1)))
    const sum = raw.reduce((a, b) => a + b)
    this.weights = raw.map((weight) => weight / sum)
    this.covariance = mean.map((_, i) => mean.map((_, j) => Number(i === j)))
    this.stepPath = this.shapePath = mean.map(() => 0)
  }

  /** The next generation */
  ask(): Vector[] {
    const root = cholesky(this.covariance)
    this.draws = Array.from({ length: this.population }, () => {
      const normal = this.mean.map(() => this.random.normal())
      return { normal, step: root.map((row) => dot(row, normal)) }
    })
    return this.draws.map(({ step }) => blend(1, this.mean, this.stepSize, step))
  }

  /** @param order the positions in the last generation, best first */
  tell(order: number[]): void {
    const { weights } = this
    const n = this.mean.length
    const parents = weights.map((_, rank) => this.draws[order[rank]])
    const average = (of: (parent: (typeof parents)[number]) => number): number => dot(weights, parents.map(of))
    const meanNormal = this.mean.map((_, i) => average(({ normal }) => normal[i]))
    const meanStep = this.mean.map((_, i) => average(({ step }) => step[i]))

    // The method's standard learning rates
    const effective = 1 / dot(weights, weights)
    const stepRate = (effective + 2) / (n + effective + 5)
    const shapeRate = (4 + effective / n) / (n + 4 + (2 * effective) / n)
    const rankOne = 2 / ((n + 1.3) ** 2 + effective)
    const rankMany = Math.min(1 - rankOne, (2 * (effective - 1.75 + 1 / effective)) / ((n + 2) ** 2 + effective))
    const damping = 1 + stepRate + 2 * Math.max(0, Math.sqrt((effective - 1) / (n + 1)) - 1)
    const expectedLength = Math.sqrt(n) * (1 - 1 / (4 * n) + 1 / (21 * n * n))
    const extend = (path: Vector, rate: number, by: Vector): Vector =>
      blend(1 - rate, path, Math.sqrt(rate * (2 - rate) * effective), by)

    this.mean = blend(1, this.mean, this.stepSize, meanStep)
    this.stepPath = extend(this.stepPath, stepRate, meanNormal)
    this.shapePath = extend(this.shapePath, shapeRate, meanStep)
    this.covariance = this.covariance.map((row, i) =>
      row.map(
        (value, j) =>
          (1 - rankOne - rankMany) * value +
          rankOne * this.shapePath[i] * this.shapePath[j] +
          rankMany * average(({ step }) => step[i] * step[j]),
      ),
    )
    this.stepSize *= Math.exp((stepRate / damping) * (Math.hypot(...this.stepPath) / expectedLength - 1))
  }
}
