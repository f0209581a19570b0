import { SOLVER_VERSION } from '../base/constants'
import { largest } from '../base/math/sums'
import { INLINE_TASK, type Task } from '../base/task'
import type { Warning } from '../base/warning'
import type { Bench } from '../bench/bench'
import type { PumpLight } from '../bench/pump-light'
import type { FocusSummary } from '../bench/terahertz-path/focus'
import type { Project } from '../project/schema'
import { MethodInvalid, peakBytes, totalSeconds } from '../waves/marcher'
import type { Scheme } from '../waves/scheme'
import type { SolvedStage } from './chain'
import { checkedBench } from './checked-bench'
import { chooseMethod, type Choice } from './choose-method'
import { checkFits, converge, outlookOf, plannedCosts } from './converge'
import { secondsAlone, shareOut, usefulCores } from './cores'
import { RunProgress } from './progress'
import type { Estimate, RunResult, SolveRequest } from './result'
import { makePass, withRoom, type Run } from './run'
import { runWarnings, stageWarnings } from './run-warnings'
import { detailsOf, summarise, type Yields } from './summarise'
import { traceLights } from './trace'
import { inputWarnings } from './warnings'

/** The method, time and memory of a run, without running it. Throws `InputError` for a design that cannot be solved. */
export function estimate(project: Project, { draft }: Pick<SolveRequest, 'draft'> = {}): Estimate {
  const bench = checkedBench(project, draft)
  const { scheme, reason } = chooseMethod(bench)
  const [passes, outlook] = [plannedCosts(scheme, bench), outlookOf(scheme, bench)]
  const cores = usefulCores(outlook)
  const shortened = shareOut(cores, outlook).seconds / secondsAlone(outlook)
  return {
    method: scheme.method,
    methodReason: reason,
    seconds: totalSeconds(passes),
    mostSeconds: totalSeconds(passes) * scheme.overrun,
    // Amdahl's law, solved for the share that gives the time on that many cores
    serialShare: cores > 1 ? (cores * shortened - 1) / (cores - 1) : 1,
    bytes: peakBytes(passes),
    usefulCores: cores,
  }
}

/** Does `work` by the method that suits the bench, and again by another if the first turns out not to hold. */
async function byBestMethod<Result>(
  bench: Bench,
  task: Task,
  work: (run: Run, scheme: Scheme) => Promise<Result>,
): Promise<[Choice, Result]> {
  const attempt = async (choice: Choice): Promise<[Choice, Result]> => {
    const progress = new RunProgress(task, totalSeconds(plannedCosts(choice.scheme, bench)), choice.scheme.overrun)
    return [choice, await work({ task, progress }, choice.scheme)]
  }
  try {
    return await attempt(chooseMethod(bench))
  } catch (error) {
    if (!(error instanceof MethodInvalid)) throw error
    return attempt(chooseMethod(bench, error.message))
  }
}

async function focusOf(
  bench: Bench,
  stages: SolvedStage[],
  yields: Yields,
): Promise<{ summary?: FocusSummary; warnings: Warning[] } | undefined> {
  if (!bench.terahertzPath) return undefined
  // Loaded on first use, so that a run with no path starts quickly.
  const { benchFocus, stageBeams } = await import('../bench/table/bench-focus')
  const beams = stageBeams(
    bench,
    stages.map(({ outcoupled }) => outcoupled()),
    yields.stages.map(({ terahertzEnergyJ }) => terahertzEnergyJ),
  )
  return benchFocus(bench, bench.terahertzPath, beams)
}

function isFiniteThroughout(value: unknown): boolean {
  if (typeof value === 'number') return Number.isFinite(value)
  return typeof value !== 'object' || value === null || Object.values(value).every(isFiniteThroughout)
}

/** Solves a project to its quality. Throws `InputError` for a design that cannot be solved. */
export async function solve(
  { project, detail, draft, errorBound }: SolveRequest,
  task: Task = INLINE_TASK,
): Promise<RunResult> {
  const started = performance.now()
  const bench = { ...checkedBench(project, draft), errorBound }
  const [{ scheme, reason }, converged] = await byBestMethod(bench, task, async (run, scheme) => {
    checkFits(scheme, bench, task)
    return converge({ ...run, lights: await traceLights(run, bench, scheme.method) }, scheme, bench, detail)
  })
  const { stages, gridError, skipped, doubt } = converged
  const { warnings, ...yields } = summarise(bench, stages, converged.combining)
  if (!isFiniteThroughout([yields, gridError])) throw new Error('The solver gave a result that is not a number.')
  const details = detail ? detailsOf(bench, stages) : []
  // Only the first of a team returns its result, and the others need not wait for this.
  const focus = task.team.rank === 0 ? await focusOf(bench, stages, yields) : undefined
  const summary = {
    ...yields,
    ...(focus?.summary && { focus: focus.summary }),
    method: scheme.method,
    methodReason: reason,
    quality: project.numerics.quality,
    errorEstimate: gridError + skipped + doubt,
    errorParts: {
      grid: gridError,
      leftOut: skipped + doubt,
      method: largest(stages.map(({ output }) => output.methodError)),
    },
    seconds: (performance.now() - started) / 1000,
    solverVersion: SOLVER_VERSION,
    warnings: [
      ...inputWarnings(project, bench),
      ...runWarnings(bench, converged, yields.budget),
      ...warnings,
      ...(focus?.warnings ?? []),
    ],
  }
  return { project, summary, details }
}

export type RoughSummary = Yields & { warnings: Warning[] }

/** One pass on the grid of this level, whose error is not measured: for a search, and never to be shown as a result. */
export async function solveRoughly(
  { project, level }: { project: Project; level: number },
  task: Task = INLINE_TASK,
): Promise<RoughSummary> {
  const bench = checkedBench(project)
  const [, stages] = await byBestMethod(bench, task, async (run, scheme) => {
    const lights = await traceLights(run, bench, scheme.method)
    return withRoom(bench, (room) =>
      makePass(run, { scheme, bench, refinement: { step: level, mesh: level }, room, what: 'rough grid', lights }),
    )
  })
  const { warnings, ...yields } = summarise(bench, stages)
  return { ...yields, warnings: [...inputWarnings(project, bench), ...stageWarnings(bench, stages), ...warnings] }
}

/** The pump as rays at the end of one stage's crystal, whether its relay has elements yet or not */
export async function traceLight(
  { project, stage }: { project: Project; stage: number },
  task: Task = INLINE_TASK,
): Promise<PumpLight> {
  const bench = checkedBench(project)
  const [, lights] = await byBestMethod(bench, task, (run, { method }) => traceLights(run, bench, method, stage + 1))
  return lights[stage]
}
