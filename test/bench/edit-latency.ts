import { mkdir, mkdtemp, readFile, realpath, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { chromium, type Page } from '@playwright/test'
import config from '../../playwright.config'
import { parseProjectText } from '../../src-solver/project/parse'
import { withValues } from '../../src-solver/project/paths'
import { App } from '../e2e/fixtures'
import { field } from '../e2e/window'

const EXAMPLES = resolve(import.meta.dirname, '../../resources/examples')
/** All differ, so that no result comes from the cache. The first few warm the solver up. */
const LENGTHS_MM = [22.5, 27.5, 23.5, 26.5, 24, 26, 23, 27, 24.5, 25.5, 22, 28, 24.2, 25.8]
const WARM_UPS = 3
/** Between two edits. A refinement that is still running by then is cancelled by the edit, as a user's would be. */
const THINKING_MS = 1500

/** Runs in the page: the ms from the next key press until the frame with the new number has been painted. */
const TIME_NEXT_EDIT = `window.nextEdit = new Promise((resolve) => {
  addEventListener('keydown', ({ timeStamp }) => {
    const headline = document.querySelector('[aria-label="Yield"]')
    const observer = new MutationObserver(() => {
      if (headline.dataset.stale === 'true') return
      observer.disconnect()
      requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - timeStamp)))
    })
    observer.observe(headline, { attributeFilter: ['data-stale'] })
  }, { once: true, capture: true })
}); undefined`

async function timeEdit(page: Page, lengthMm: number): Promise<number> {
  await page.locator('[aria-label="Yield"][data-stale="false"]', { hasText: '±' }).waitFor({ timeout: 120_000 })
  await page.waitForTimeout(THINKING_MS)
  await field(page, 'Length').fill(String(lengthMm))
  await page.evaluate(TIME_NEXT_EDIT)
  await page.keyboard.press('Enter')
  return (await page.evaluate<number>('window.nextEdit')) / 1000
}

/**
 * The median seconds from typing the first crystal's length in an example, with some values changed, to its new yield
 * on screen. Needs a build.
 */
export async function measureEditLatency(example: string, values = {}): Promise<number> {
  const scratch = await realpath(await mkdtemp(join(tmpdir(), 'terastage-')))
  const browser = await chromium.launch(config.use?.launchOptions)
  const page = await browser.newPage({ viewport: config.use?.viewport })
  const app = new App(page, scratch)
  try {
    await mkdir(app.folder)
    const project = parseProjectText(await readFile(join(EXAMPLES, `${example}.terastage`), 'utf8'))
    await app.start(await app.write('design.terastage', withValues(project, values)))
    const seconds: number[] = []
    for (const length of LENGTHS_MM) seconds.push(await timeEdit(page, length))
    const timed = seconds.slice(WARM_UPS).sort((a, b) => a - b)
    return timed[Math.floor(timed.length / 2)]
  } finally {
    await browser.close()
    await app.kill()
    await rm(scratch, { recursive: true, force: true, maxRetries: 3 })
  }
}
