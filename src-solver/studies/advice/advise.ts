import { Cancelled } from '../../base/errors'
import { withValues } from '../../project/paths'
import type { Project } from '../../project/schema'
import { estimate, type RoughSummary } from '../../solve/solve'
import { overloadOf } from '../design/merit'
import { ROUGH_LEVEL, roughModel, type RoughRunner } from '../rough'
import { inLanes } from '../runner'
import { proposalsFor, type Proposal } from './proposals'

export interface Tip extends Proposal {
  /** Relative, in THz energy, with this change alone: the design is solved on the rough model with and without it. */
  gain: number
}

const MOST_TIPS = 4
/** The rough model cannot vouch for a smaller gain. */
const LEAST_GAIN = 0.015
/** Advice is given unasked, so none is for a design whose preview is expected to take longer than this, in s. */
const MOST_PREVIEW_SECONDS = 8

/** The few single changes that gain most and break no limit, the best first. Undefined for a design that is too slow to try them on. */
export async function advise(project: Project, { evaluateRoughly, lanes }: RoughRunner): Promise<Tip[] | undefined> {
  const { method, seconds } = estimate(roughModel(project, 'auto'))
  if (seconds > MOST_PREVIEW_SECONDS) return undefined
  const solve = async (changes: Proposal['changes'], level: number): Promise<RoughSummary | undefined> => {
    try {
      return await evaluateRoughly(roughModel(withValues(project, changes), method), level)
    } catch (error) {
      if (error instanceof Cancelled) throw error
    }
  }
  const gainsOver = async (present: RoughSummary, proposals: Proposal[], level: number): Promise<Tip[]> => {
    const allowed = Math.max(0, overloadOf(present, 1)) + 1e-3
    const tips = await inLanes(proposals, lanes, async (proposal) => {
      const changed = await solve(proposal.changes, level)
      const isAllowed = changed && overloadOf(changed, 1) <= allowed
      return { ...proposal, gain: isAllowed ? changed.terahertzEnergyJ / present.terahertzEnergyJ - 1 : -1 }
    })
    return tips.filter(({ gain }) => gain >= LEAST_GAIN).sort((a, b) => b.gain - a.gain)
  }

  const [coarse, close] = [await solve({}, ROUGH_LEVEL.coarse), await solve({}, ROUGH_LEVEL.close)]
  if (!coarse || !close) return undefined
  if (!(close.terahertzEnergyJ > 0)) return []
  const promising: Tip[] = []
  for (const family of proposalsFor(project, close)) {
    promising.push(...(await gainsOver(coarse, family, ROUGH_LEVEL.coarse)).slice(0, 1))
  }
  const finalists = promising.sort((a, b) => b.gain - a.gain).slice(0, MOST_TIPS + 2)
  return (await gainsOver(close, finalists, ROUGH_LEVEL.close)).slice(0, MOST_TIPS)
}
