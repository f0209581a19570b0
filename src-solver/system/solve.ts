import type { Project } from '../project/schema'
import { INLINE_TASK, type Task } from '../task'
import type { Estimate, RunResult, SolveRequest } from './result'

export function estimate(project: Project): Estimate {
  throw new Error(`The solver is not built yet (${project.name})`)
}

export async function solve(request: SolveRequest, task: Task = INLINE_TASK): Promise<RunResult> {
  throw new Error(`The solver is not built yet (${request.project.name}, ${task.team.size})`)
}
