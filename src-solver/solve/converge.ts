import { InputError } from '../base/errors'
import { formatBytes } from '../base/format'
import { largest, sum } from '../base/math/sums'
import type { Task } from '../base/task'
import type { Bench } from '../bench/bench'
import { peakBytes, PLANNED_ROOM, totalSeconds, type Cost, type Refinement, type Room } from '../waves/marcher'
import type { Scheme } from '../waves/scheme'
import { correctionCosts, correctForDiffraction } from './correction'
import { benchAt, refine, plannedPasses, type Converged } from './ladder'
import { makePass, withRoom, type Run } from './run'

/** A third of this lies in WebAssembly's memory, which ends at 4 GB. */
const MOST_BYTES_PER_PROCESS = 8e9

function costsOf(scheme: Scheme, bench: Bench, passes: Refinement[], room: Room): Cost[] {
  return passes.map((refinement) => scheme.cost(benchAt(bench, refinement), refinement, room))
}

/** Of the passes that every run makes */
export function plannedCosts(scheme: Scheme, bench: Bench, room: Room = PLANNED_ROOM): Cost[] {
  return [...correctionCosts(scheme, bench), ...costsOf(scheme, bench, plannedPasses(scheme, bench), room)]
}

export function memoryLimitOf({ memoryLimit, team }: Task): number {
  return Math.min(memoryLimit, MOST_BYTES_PER_PROCESS * team.size)
}

function tooBig({ method }: Scheme, { numerics, physics }: Bench, bytes: number, limit: number): InputError {
  const fixed = (['points', 'rows', 'cells'] as const).filter((key) => numerics[key] !== undefined)
  const remedies = [
    ...fixed.map((key) => `lower or remove numerics.${key} (now ${numerics[key]})`),
    ...(numerics.quality === 'preview' ? [] : [`lower numerics.quality (now "${numerics.quality}")`]),
    ...(method === 'beat' ? [] : ['shorten the pump (pump.durationPs, or its chirp)']),
    ...(physics.geometry !== 'plane' && physics.pumpDiffraction ? ['switch off physics.pumpDiffraction'] : []),
    ...{ plane: [], radial: ['use plane geometry'], cartesian: ['make the beam and the crystals round'] }[
      physics.geometry
    ],
    `lower physics.terahertzLimitTHz (now ${physics.terahertzLimitTHz})`,
  ]
  return new InputError(
    `This run needs about ${formatBytes(bytes)} of memory with the ${method} method, and ${formatBytes(limit)} is allowed. To make it fit: ${remedies.join(', or ')}.`,
    `numerics.${fixed[0] ?? 'quality'}`,
  )
}

export function checkFits(scheme: Scheme, bench: Bench, task: Task, room = PLANNED_ROOM): void {
  const bytes = peakBytes(plannedCosts(scheme, bench, room))
  if (!(bytes <= memoryLimitOf(task))) throw tooBig(scheme, bench, bytes, memoryLimitOf(task))
}

/** Solves to the quality asked for. */
export async function converge(run: Run, scheme: Scheme, bench: Bench, withViews: boolean): Promise<Converged> {
  const fits = ({ bytes }: Cost): boolean => bytes <= memoryLimitOf(run.task)
  const correction =
    scheme.treatment === 'corrected'
      ? await correctForDiffraction(run, scheme, bench, {
          fits,
          withViews,
          secondsAfter: totalSeconds(costsOf(scheme, bench, plannedPasses(scheme, bench), PLANNED_ROOM)),
        })
      : undefined

  const converged = await withRoom(bench, (room) => {
    if (room.radius * room.time > 1) checkFits(scheme, bench, run.task, room)
    return refine(scheme, bench, {
      spent: scheme.leftOut + (correction?.gridError ?? 0),
      fits: (refinement) => costsOf(scheme, bench, [refinement], room).every(fits),
      pass(refinement, later, isCandidate) {
        run.progress.expect(totalSeconds(costsOf(scheme, bench, [refinement, ...later], room)))
        const what = isCandidate ? '' : 'coarse grid'
        return makePass(run, {
          scheme,
          bench: benchAt(bench, refinement),
          refinement,
          room,
          what,
          withViews: withViews && isCandidate,
        })
      },
    })
  })
  const stages = correction?.apply(converged.stages) ?? converged.stages
  return {
    stages,
    gridError: converged.gridError + (correction?.gridError ?? 0),
    skipped: scheme.leftOut,
    doubt: (correction?.doubt ?? 0) + sum(stages.map(({ losses }) => losses?.byRays ?? 0)),
    combining: correction?.combining,
    roundChange: correction && largest(correction.changes.map(Math.abs)),
  }
}
