import type { PoolEstimate } from '../../src-main/pool/solve-on'
import type { LiveInput } from '../../src-main/service/solver'
import { toFailure, type Failure } from '../../src-solver/base/errors'
import type { Progress } from '../../src-solver/base/task'
import { nearestRound } from '../../src-solver/project/nearest-round'
import type { Project } from '../../src-solver/project/schema'
import { designKey } from '../../src-solver/project/solved-part'
import type { RunResult } from '../../src-solver/solve/result'
import type { solver } from '../service/solver'

export type Solver = typeof solver

/** What a run will take on this machine */
export interface Cost {
  seconds: number
  /** If it must refine its grid */
  mostSeconds: number
  bytes: number
  method: RunResult['summary']['method']
}

type Busy = 'previewing' | 'refining'

export type SolveStatus =
  | { state: 'idle' | 'done' | 'stopped' }
  | { state: Busy; progress?: Progress; cost?: Cost }
  /** The next run is long, and waits for the user's word. */
  | { state: 'waiting'; cost: Cost }
  | { state: 'failed'; failure: Failure }

export interface SolveListener {
  onStatus(status: SolveStatus): void
  /** `design` is the project that was asked for, even when the result is only its preview, or that of a round stand-in. */
  onResult(result: RunResult, design: Project, isStandIn: boolean): void
}

/** A run that is expected to pass either is not started unasked. */
export const LONG_RUN = { seconds: 60, bytes: 2e9 }
/** In a drag, a preview this young is left to finish: if every move cancelled it, no number would ever show. */
const DRAG_GRACE_MS = 700

/** A finer run would take every core, and so waits this long for the window to draw the result before it. */
const DRAWING_MS = 30

/** One of the solves that follow an edit */
interface Run {
  project: Project
  draft?: boolean
  isStandIn?: boolean
}

const costOf = ({ sharedSeconds, mostSharedSeconds, bytes, method }: PoolEstimate): Cost => ({
  seconds: sharedSeconds,
  mostSeconds: mostSharedSeconds,
  bytes,
  method,
})

export async function estimateCost(service: Solver, project: Project, signal?: AbortSignal): Promise<Cost> {
  return costOf(await service.estimate(project, { signal }))
}

/** The quickest first: the nearest round design where this one is solved in x and y, a preview, and the design itself */
function runsFor(design: Project): Run[] {
  const preview: Project = { ...design, numerics: { ...design.numerics, quality: 'preview' } }
  const round = nearestRound(preview)
  return [
    ...(round === preview ? [] : [{ project: round, draft: true, isStandIn: true }]),
    { project: preview, draft: true },
    { project: design },
  ]
}

/** A kept result may be the design's own, and a draft of a preview is as good as one unless it has left out too much. */
function settles({ project, summary }: RunResult, design: Project): boolean {
  return designKey(project) === designKey(design) && summary.warnings.every(({ code }) => code !== 'not-converged')
}

/** Keeps a result up with the edits: first a preview, then the project's own quality. */
export class LiveSolve {
  private current?: AbortController
  private previewStart?: number
  private queued?: { design: Project; timer: ReturnType<typeof setTimeout> }

  constructor(
    private readonly service: Solver,
    private readonly listener: SolveListener,
  ) {}

  /** Follows an edit, and cancels the work that it has outdated. */
  follow(design: Project, isDrag = false): void {
    const grace = isDrag ? (this.previewStart ?? -Infinity) + DRAG_GRACE_MS - performance.now() : 0
    if (grace <= 0) return void this.run(design, false)
    clearTimeout(this.queued?.timer)
    this.queued = { design, timer: setTimeout(() => this.run(design, false), grace) }
  }

  /** Solves the design however long it takes. */
  insist(design: Project): void {
    void this.run(design, true)
  }

  stop(): void {
    this.abort()
    this.listener.onStatus({ state: 'stopped' })
  }

  private abort(): void {
    this.current?.abort()
    clearTimeout(this.queued?.timer)
    this.queued = this.previewStart = undefined
  }

  private async run(design: Project, mayBeLong: boolean): Promise<void> {
    this.abort()
    const { signal } = (this.current = new AbortController())
    this.previewStart = performance.now()
    let ending: SolveStatus
    try {
      ending = await this.climb(design, mayBeLong, signal)
    } catch (error) {
      ending = { state: 'failed', failure: toFailure(error) }
    }
    if (signal.aborted) return
    this.previewStart = undefined
    if (this.queued) await this.run(this.queued.design, false)
    else this.listener.onStatus(ending)
  }

  /** Undefined if the run is long and has not been asked for */
  private solve(input: LiveInput, state: Busy, signal: AbortSignal): Promise<RunResult | undefined> {
    let cost: Cost | undefined
    const report = (progress?: Progress): void => this.listener.onStatus({ state, cost, progress })
    const onUpdate = (expected: PoolEstimate): void => {
      cost = costOf(expected)
      report()
    }
    report()
    return this.service.solveWithin(input, { signal, onProgress: report, onUpdate })
  }

  private async climb(design: Project, mayBeLong: boolean, signal: AbortSignal): Promise<SolveStatus> {
    const { service, listener } = this
    const runs = runsFor(design)
    for (const run of runs) {
      const { project, draft, isStandIn = false } = run
      const state = draft ? 'previewing' : 'refining'
      let result: RunResult | undefined
      try {
        result = await this.solve({ project, draft, design, limit: mayBeLong ? undefined : LONG_RUN }, state, signal)
      } catch (error) {
        // Only the design itself can say that it has no result.
        if (isStandIn && !signal.aborted) continue
        throw error
      }
      signal.throwIfAborted()
      // Consent is for the estimate on show: the design's own, which is the larger.
      if (!result) return { state: 'waiting', cost: await estimateCost(service, design, signal) }
      const isFinal = run === runs.at(-1) || settles(result, design)
      listener.onResult(result, design, isStandIn && !isFinal)
      this.previewStart = undefined
      if (this.queued || isFinal) break
      await new Promise((resolve) => setTimeout(resolve, DRAWING_MS))
      signal.throwIfAborted()
    }
    return { state: 'done' }
  }
}
