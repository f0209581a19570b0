import type { Locator, Page } from '@playwright/test'
import { expect, type App } from './fixtures'

/** A design that solves in a moment: plane waves through short crystals, at preview quality. */
export function quickDesign(lengthsMm: number[], extra: object = {}): object {
  return {
    format: 'terastage',
    version: 1,
    name: 'Quick',
    pump: { frequencyTHz: 291.26, spacingTHz: 0.3, durationPs: 50, sigmaMm: 5, order: 5, peakFluenceJPerCm2: 0.4 },
    stages: lengthsMm.map((lengthMm) => ({
      crystal: { material: 'lithium-niobate', lengthMm, periodUm: 372.9 },
      relay: { compensation: 'gdd' },
    })),
    physics: { geometry: 'plane', terahertzLimitTHz: 1 },
    numerics: { quality: 'preview' },
    ...extra,
  }
}

export async function openDesign(app: App, page: Page, design: object): Promise<void> {
  await app.start(await app.write('design.terastage', design))
  await solved(page)
}

export const solverState = (page: Page): Locator => page.getByRole('status', { name: 'Solver' })
export const inspector = (page: Page): Locator => page.getByRole('region', { name: 'Inspector' })
export const bench = (page: Page): Locator => page.getByRole('region', { name: 'Bench' })
export const part = (page: Page, name: string): Locator => bench(page).getByRole('button', { name, exact: true })
export const field = (page: Page, name: string): Locator => inspector(page).getByLabel(name, { exact: true })

export async function solved(page: Page): Promise<void> {
  await expect(solverState(page)).toHaveText(/^Solved at/)
}

export async function type(input: Locator, text: string): Promise<void> {
  await input.fill(text)
  await input.press('Enter')
}

/** The total efficiency in per cent, once it is up to date */
export async function totalEfficiency(page: Page): Promise<number> {
  await solved(page)
  const text = await page.getByRole('status', { name: 'Total efficiency' }).innerText()
  return Number(/[\d.]+(e-\d+)?/.exec(text)![0])
}

/** The crystals' lengths in mm, as drawn */
export function lengths(page: Page): Promise<number[]> {
  return bench(page)
    .getByRole('slider')
    .evaluateAll((ends) => ends.map((end) => Number(end.ariaValueNow)))
}
