import { InputError } from '../base/errors'
import { formatBytes } from '../base/format'
import { largest, sum } from '../base/math/sums'
import type { Task } from '../base/task'
import type { Bench } from '../bench/bench'
import { peakBytes, PLANNED_ROOM, type Cost, type Room } from '../waves/marcher'
import type { Scheme } from '../waves/scheme'
import { likely, makeAhead, type LikelyWork } from './ahead'
import { correctForDiffraction, correctionWork } from './correction'
import { benchAt, likelyRungs, plannedRungs, refine, type Converged, type Rung } from './ladder'
import { costOf, doWork, secondsToDo, withRoom, type PassPlan, type Run, type Work } from './run'

/** A third of this lies in WebAssembly's memory, which ends at 4 GB. */
const MOST_BYTES_PER_PROCESS = 8e9

function passOn(
  scheme: Scheme,
  bench: Bench,
  { refinement, isCandidate }: Rung,
  room: Room,
  withViews = false,
): PassPlan {
  const what = isCandidate ? '' : 'coarse grid'
  return { scheme, bench: benchAt(bench, refinement), refinement, room, what, withViews: withViews && isCandidate }
}

const costsOf = (scheme: Scheme, bench: Bench, rungs: Rung[], room: Room): Cost[] =>
  rungs.map((rung) => costOf(passOn(scheme, bench, rung, room)))

/** Of the passes that every run makes, unless it refines */
export function plannedCosts(scheme: Scheme, bench: Bench, room: Room = PLANNED_ROOM): Cost[] {
  return [
    ...correctionWork(scheme, bench).flat().map(costOf),
    ...costsOf(scheme, bench, plannedRungs(scheme, bench), room),
  ]
}

/** What can be made before any error is known, from the most likely to the least */
export function outlookOf(scheme: Scheme, bench: Bench, withViews = false): LikelyWork[] {
  return [
    ...correctionWork(scheme, bench, withViews).map((twins) => likely(twins)),
    ...likelyRungs(scheme, bench).map((rung) =>
      likely([passOn(scheme, bench, rung, PLANNED_ROOM, withViews)], rung.chance),
    ),
  ]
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
export async function converge(start: Run, scheme: Scheme, bench: Bench, withViews: boolean): Promise<Converged> {
  const isShared = start.task.team.size > 1
  const run = { ...start, made: isShared ? await makeAhead(start, outlookOf(scheme, bench, withViews)) : undefined }
  const worksOn = (rungs: Rung[], room: Room): Work[] =>
    rungs.map((rung) => [passOn(scheme, bench, rung, room, withViews)])
  const fits = ({ bytes }: Cost): boolean => bytes <= memoryLimitOf(run.task)
  const correction =
    scheme.treatment === 'corrected'
      ? await correctForDiffraction(run, scheme, bench, {
          fits,
          withViews,
          secondsAfter: secondsToDo(run, worksOn(plannedRungs(scheme, bench), PLANNED_ROOM)),
        })
      : undefined

  const converged = await withRoom(bench, (room) => {
    if (room.radius * room.time > 1) checkFits(scheme, bench, run.task, room)
    return refine(scheme, bench, {
      spent: scheme.leftOut + (correction?.gridError ?? 0),
      fits: (rung) => costsOf(scheme, bench, [rung], room).every(fits),
      async pass(rung, later) {
        const works = worksOn([rung, ...later], room)
        run.progress.expect(secondsToDo(run, works))
        const [stages] = await doWork(run, works[0])
        return stages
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
