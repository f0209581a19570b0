import { InputError } from '../errors'
import { projectSchema, type Project } from './schema'

/** Checks plain data against the schema and fills in the defaults. Throws `InputError`. */
export function parseProject(data: unknown): Project {
  const parsed = projectSchema.safeParse(data)
  if (parsed.success) return parsed.data
  const [{ path, message }] = parsed.error.issues
  throw new InputError(`${path.join('.')}: ${message}`, path.join('.'))
}

export function parseProjectText(text: string): Project {
  return parseProject(JSON.parse(text))
}

export function projectToText(project: Project): string {
  return `${JSON.stringify(parseProject(project), null, 2)}\n`
}
