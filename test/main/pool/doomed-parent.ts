// Leaves one solver process stuck in a loop and one idle, prints their ids, and waits to be killed.
import { testPool } from './test-pool'

const pool = testPool({ workers: 2 })
const pids = await pool.run('pids', null, { cores: 2 })
await pool.run('hang', null, { onProgress: () => console.log(JSON.stringify(pids)) })
