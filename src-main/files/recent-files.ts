import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { z } from 'zod'
import { writeAtomic } from './disk'

const MOST_KEPT = 50

const listIn = (dataFolder: string): string => join(dataFolder, 'recent.json')

/** Paths, the last used first. A list that cannot be read counts as empty. */
export async function readRecentFiles(dataFolder: string): Promise<string[]> {
  try {
    return z.array(z.string()).parse(JSON.parse(await readFile(listIn(dataFolder), 'utf8')))
  } catch {
    return []
  }
}

/** Never fails: a full or read-only data folder must not stop a file from being opened or saved. */
export async function noteRecentFile(dataFolder: string, path: string): Promise<void> {
  const paths = [...new Set([path, ...(await readRecentFiles(dataFolder))])].slice(0, MOST_KEPT)
  await writeAtomic(listIn(dataFolder), JSON.stringify(paths, null, 2)).catch(() => {})
}
