import { Evolution } from './evolution'
import { latinHypercube, seededRandom } from './random'

/** How a design did. One that failed has a `value` of -Infinity and an `excess` of Infinity. */
export interface Score {
  value: number
  /** How far it is past a limit; 0 for one that is allowed */
  excess: number
}

export interface SearchSettings {
  /** In the unit cube */
  start: number[]
  evaluations: number
  seed: number
}

/** The first step, as a share of each range */
const FIRST_STEP = 0.12

/** The search has settled once whole generations agree this well, several times over: about the grid's noise. */
const SETTLED = { spread: 0.003, generations: 3 }

/** An allowed design beats any other, however good. */
export function bestFirst(a: Score, b: Score): number {
  return a.excess - b.excess || b.value - a.value || 0
}

// The strategy roams an unbounded line, folded smoothly onto 0 to 1. So an optimum on a bound is a peak like any other.
const fold = (free: number): number => (1 - Math.cos(Math.PI * free)) / 2
const unfold = (share: number): number => Math.acos(1 - 2 * share) / Math.PI

/**
 * Looks for the best score in the unit cube: a survey of all of it, then a climb from the best place found.
 * The batches depend on the seed alone, never on how many cores score them. Returns the centre of the last generation.
 */
export async function search(
  { start, evaluations, seed }: SearchSettings,
  score: (batch: number[][]) => Promise<Score[]>,
): Promise<number[]> {
  const random = seededRandom(seed)
  const ranked = (scores: Score[]): number[] => [...scores.keys()].sort((a, b) => bestFirst(scores[a], scores[b]))
  const population = Math.max(8, 2 * Math.round(2 + 1.5 * Math.log(start.length)))

  const surveySize = Math.min(2 * population, evaluations >> 1)
  const survey = [start, ...latinHypercube(surveySize - 1, start.length, random)]
  const [mostPromising] = ranked(await score(survey))
  const evolution = new Evolution(survey[mostPromising].map(unfold), FIRST_STEP, population, random)

  let calm = 0
  for (let used = surveySize; used + population <= evaluations && calm < SETTLED.generations; used += population) {
    const scores = await score(evolution.ask().map((free) => free.map(fold)))
    const order = ranked(scores)
    evolution.tell(order)
    // The better half only: at a limit, the other half is always past it.
    const [best, middling] = [scores[order[0]], scores[order[population >> 1]]]
    const agree = middling.excess === 0 && best.value - middling.value <= SETTLED.spread * best.value
    calm = agree ? calm + 1 : 0
  }
  return evolution.mean.map(fold)
}
