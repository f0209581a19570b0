import { readdir } from 'node:fs/promises'
import { basename, join } from 'node:path'
import { EXTENSION } from '../../src-solver/project/file-name'
import type { Project } from '../../src-solver/project/schema'
import { EXAMPLES_FOLDER } from './locations'
import { readProjectFile } from './project-file'

const FIRST_EXAMPLE = 'two-stage'

export interface Example {
  /** The file's name without its extension */
  id: string
  project: Project
}

export async function readExample(id = FIRST_EXAMPLE): Promise<Example> {
  return { id, project: (await readProjectFile(join(EXAMPLES_FOLDER, id + EXTENSION))).project }
}

/** The one that the app starts on, then the others by name */
export async function readExamples(): Promise<Example[]> {
  const names = (await readdir(EXAMPLES_FOLDER)).filter((name) => name.endsWith(EXTENSION))
  const ids = new Set([FIRST_EXAMPLE, ...names.map((name) => basename(name, EXTENSION)).sort()])
  return Promise.all([...ids].map((id) => readExample(id)))
}
