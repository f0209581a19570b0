import type { Project } from '../../src-solver/project/schema'
import { studySchema, type Study, type SweepAxis, type Variable } from '../../src-solver/project/study-schema'
import { parametersOf } from '../../src-solver/studies/parameters'
import { suggestRange, suggestVariables } from '../../src-solver/studies/suggest'
import { USUAL_ERRORS } from '../../src-solver/studies/tolerance'
import { KINDS } from './kinds'

export function newStudy(project: Project, kind: Study['kind']): Study {
  const taken = new Set(project.studies?.map(({ name }) => name))
  let number = 1
  while (taken.has(`${KINDS[kind].name} ${number}`)) number++
  const name = `${KINDS[kind].name} ${number}`
  if (kind === 'optimize') return studySchema.parse({ kind, name, vary: suggestVariables(project) })
  const settings = kind === 'sweep' ? { vary: [toAxis(nextVariable(project, []))] } : { errors: USUAL_ERRORS }
  return studySchema.parse({ kind, name, quality: 'preview', ...settings })
}

export function toAxis({ path, min, max }: Variable, count = 11): SweepAxis {
  return { path, from: min, to: max, count, scale: 'linear' }
}

/** A likely parameter that is not among `taken`, with a range */
export function nextVariable(project: Project, taken: { path: string }[]): Variable {
  const inEveryStage = (path: string): string => path.replace(/^stages\.\d+/, 'stages.*')
  const isFree = (path: string): boolean =>
    !taken.some((other) => other.path === path || other.path === inEveryStage(path))
  const paths = [...suggestVariables(project), ...parametersOf(project)].map(({ path }) => path)
  return suggestRange(project, paths.find((path) => !path.includes('*') && isFree(path)) ?? paths[0])
}
