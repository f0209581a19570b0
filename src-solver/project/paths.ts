import { InputError } from '../errors'
import { parseProject } from './parse'
import type { Project } from './schema'

type Node = Record<string, unknown>

const isNode = (value: unknown): value is Node => typeof value === 'object' && value !== null

export function valueAt(project: Project, path: string): unknown {
  return path
    .split('.')
    .reduce<unknown>((node, key) => (isNode(node) && Object.hasOwn(node, key) ? node[key] : undefined), project)
}

/** The paths that `path` stands for, with each `*` replaced by every position in its list. */
export function expandPath(project: Project, path: string): string[] {
  const keys = path.split('.')
  const star = keys.indexOf('*')
  if (star < 0) return [path]
  const list = valueAt(project, keys.slice(0, star).join('.'))
  if (!Array.isArray(list)) throw new InputError(`${path}: * must follow a list, as in stages.*.crystal.periodUm`, path)
  return list.flatMap((_, index) => expandPath(project, keys.with(star, String(index)).join('.')))
}

/** A checked copy of the project with the values at these dotted paths changed; `undefined` removes a key. */
export function withValues(project: Project, values: Record<string, unknown>): Project {
  const copy = structuredClone(project)
  for (const [pattern, value] of Object.entries(values)) {
    for (const path of expandPath(copy, pattern)) assign(copy, path, structuredClone(value))
  }
  return parseProject(copy)
}

function assign(root: Node, path: string, value: unknown): void {
  const keys = path.split('.')
  let node = root
  for (const [depth, key] of keys.entries()) {
    if (key === '__proto__') throw new InputError(`${path} is not a field of a project`, path)
    if (Array.isArray(node) && !(/^\d+$/.test(key) && Number(key) < node.length)) {
      throw new InputError(`${path}: ${keys.slice(0, depth).join('.')} has positions 0 to ${node.length - 1}`, path)
    }
    if (depth < keys.length - 1) {
      if (!Object.hasOwn(node, key) || !isNode(node[key])) node[key] = {}
      node = node[key] as Node
    } else if (value === undefined) delete node[key]
    else node[key] = value
  }
}
