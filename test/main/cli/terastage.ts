import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { resolve } from 'node:path'
import { text } from 'node:stream/consumers'
import { onTestFinished } from 'vitest'
import { scratchFolder } from '../scratch'

export const casePath = (name: string) => resolve(`test/cases/${name}.json`)

/** Starts the built command line in an empty folder. */
export function start(...args: string[]) {
  const env = { ...process.env, TERASTAGE_DATA: scratchFolder() }
  const child = spawn(process.execPath, [resolve('out/main/cli.js'), ...args], { cwd: scratchFolder(), env })
  onTestFinished(() => void child.kill('SIGKILL'))
  return child
}

export async function terastage(...args: string[]) {
  const child = start(...args)
  const [stdout, stderr, [status]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'exit')])
  return { stdout, stderr, status }
}
