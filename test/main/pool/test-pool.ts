import { join } from 'node:path'
import { forkSolver } from '../../../src-main/pool/fork'
import { Pool, type PoolOptions } from '../../../src-main/pool/pool'
import type { TEST_JOBS } from './jobs'

export function testPool(options: PoolOptions): Pool<typeof TEST_JOBS> {
  const entry = join(import.meta.dirname, 'solver-process.ts')
  return new Pool({ spawn: (listener) => forkSolver(listener, entry), ...options })
}
