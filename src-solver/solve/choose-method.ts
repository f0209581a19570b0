import { InputError } from '../base/errors'
import type { Bench } from '../bench/bench'
import type { Method } from '../project/solver-schema'
import { directCost } from '../waves/direct/cost'
import { directMarcher } from '../waves/direct/marcher'
import { LEVEL_RATIO } from '../waves/marcher'
import type { Scheme } from '../waves/scheme'
import { splitStepScheme } from '../waves/split-step/scheme'

/** Beat needs an envelope of at least this many beat periods. */
const LEAST_BEATS = 4

const DIRECT: Scheme = {
  method: 'direct',
  marcher: directMarcher,
  cost: directCost,
  // That of one finer level
  overrun: LEVEL_RATIO ** 3,
  leftOut: 0,
  treatment: 'resolved',
}

export interface Choice {
  scheme: Scheme
  reason: string
}

function schemeFor(bench: Bench, method: Method): Scheme {
  if (method === 'direct') return DIRECT
  const walled = bench.stages.findIndex(({ crystal }) => crystal.boundary === 'dielectric')
  if (walled >= 0) {
    const path = `stages.${walled}.crystal.boundary`
    throw new InputError(
      `${path} is "dielectric", which only the direct method has: use it, or "transparent" or "metal".`,
      path,
    )
  }
  return splitStepScheme(bench, method)
}

function whyNotBeat({ pump }: Bench): string | undefined {
  if (pump.lineSpacing === undefined) return 'the pump is not a set of evenly spaced lines'
  const beats = pump.duration * pump.lineSpacing
  if (beats >= LEAST_BEATS) return undefined
  return `the pump lasts only ${beats.toFixed(1)} beat periods, and beat needs ${LEAST_BEATS}`
}

/** @param beatFault why beat has turned out not to hold, where only solving could show it */
export function chooseMethod(bench: Bench, beatFault = whyNotBeat(bench)): Choice {
  const { method } = bench.numerics
  if (method === 'beat' && beatFault) {
    const message = `numerics.method is "beat", which does not hold here: ${beatFault}. Use "auto" or "full".`
    throw new InputError(message, 'numerics.method')
  }
  if (method !== 'auto') return { scheme: schemeFor(bench, method), reason: 'It was asked for.' }
  if (beatFault) return { scheme: schemeFor(bench, 'full'), reason: `Beat does not hold: ${beatFault}.` }
  return { scheme: schemeFor(bench, 'beat'), reason: 'The pump is evenly spaced lines, much longer than their beat.' }
}
