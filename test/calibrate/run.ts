// `npm run calibrate [-- FIRST_TRIAL [STUDY...]]`: checks the stated errors and times on seeded random designs, and
// rewrites their figures in the docs. Another first trial draws other designs. Each trial is printed as a line of JSON.
import { fork } from 'node:child_process'
import { once } from 'node:events'
import { availableParallelism } from 'node:os'
import { rewriteFigures } from '../markdown'
import { beatFigures, errorFigures, scaleFigures } from './figures'
import { timeFigures } from './times'

const STUDIES = {
  error: { count: 112, page: 'docs/numerics.md', figures: errorFigures },
  scale: { count: 40, page: 'docs/numerics.md', figures: scaleFigures },
  beat: { count: 60, page: 'docs/numerics.md', figures: beatFigures },
  time: { count: 100, page: 'docs/performance.md', figures: timeFigures },
}
const [first = 2000, ...asked] = process.argv.slice(2)

async function runStudy(study) {
  const results = []
  let next = 0
  async function work() {
    const worker = fork(new URL('./worker.ts', import.meta.url))
    worker.on('exit', (code) => code && process.exit(code))
    while (next < STUDIES[study].count) {
      const index = next++
      worker.send({ study, trial: Number(first) + index })
      ;[results[index]] = await once(worker, 'message')
      console.log(JSON.stringify(results[index]))
    }
    worker.disconnect()
  }
  await Promise.all(Array.from({ length: availableParallelism() }, work))
  return results
}

for (const study of asked.length > 0 ? asked : Object.keys(STUDIES)) {
  const { page, figures } = STUDIES[study]
  rewriteFigures(page, `${study} figures`, figures(await runStudy(study)))
}
