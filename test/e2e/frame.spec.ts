import AxeBuilder from '@axe-core/playwright'
import type { Page } from '@playwright/test'
import { expect, test } from './fixtures'
import { field, openDesign, part, quickDesign, solved, solverState, totalEfficiency, type } from './window'

async function seriousFaults(page: Page): Promise<string[]> {
  const { violations } = await new AxeBuilder({ page }).options({ resultTypes: ['violations'] }).analyze()
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`))
}

test('verify reruns with the full method and shows the difference', async ({ page, app }) => {
  await openDesign(app, page, quickDesign([4]))
  await expect(page.getByRole('contentinfo')).toContainText(/Beat method · grid error [\d.]+ %.* · method ≤ 0.70 %/)
  await page.getByRole('button', { name: 'Verify' }).click()
  const dialog = page.getByRole('dialog')
  await expect(dialog).toContainText(/needs [\d.]+ .B of memory and about [\d.]+ (s|min)/)
  await dialog.getByRole('button', { name: 'Run the full method' }).click()
  await expect(dialog).toContainText('The methods agree.')
  const [beat, full] = (await dialog.getByRole('row', { name: 'Total' }).getByRole('cell').allInnerTexts()).map(
    parseFloat,
  )
  expect(Math.abs(beat / full - 1)).toBeLessThan(0.03)
  await dialog.getByRole('button', { name: 'Done' }).click()
  await expect(page.getByRole('contentinfo')).toContainText('Full method differs by')

  await type(field(page, 'Length'), '3')
  await expect(page.getByRole('contentinfo')).not.toContainText('Full method differs by')
  await part(page, 'Solver').click()
  await field(page, 'Method').selectOption('full')
  await expect(page.getByRole('contentinfo')).toContainText('Full method · grid error')
})

test('a long run waits with its estimate, shows its progress, and can be cancelled', async ({ page, app }) => {
  await openDesign(app, page, quickDesign([20]))
  const quick = await totalEfficiency(page)
  const headline = page.getByRole('region', { name: 'Yield' })
  await part(page, 'Solver').click()
  await type(field(page, 'Time slices'), '256')
  await type(field(page, 'Time points'), '8192')
  await type(field(page, 'Steps'), '50000')
  await expect(solverState(page)).toHaveText(
    /^Waiting: the beat method needs [\d.]+ .B and about [\d.]+ \w+\. The result on show is out of date\.$/,
  )
  await expect(headline).toContainText('out of date')

  await page.getByRole('button', { name: 'Solve now' }).click()
  await expect(page.getByRole('progressbar')).toBeVisible()
  await expect(page.getByRole('contentinfo')).toContainText(/Stage 1 of 1/)
  await page.getByRole('button', { name: 'Cancel' }).click()
  await expect(solverState(page)).toHaveText('Stopped. The result on show is out of date.')

  // An export starts the solve that it needs, shows it, and stops it again when it is cancelled.
  await page.keyboard.press('Control+e')
  await expect(page.getByRole('dialog')).toContainText(/first solved at preview quality.*Stage 1 of 1/)
  await page.getByRole('dialog').getByRole('button', { name: 'Cancel' }).click()
  await expect(solverState(page)).toHaveText(/^Stopped/)

  for (let edit = 0; edit < 3; edit++) await page.getByRole('button', { name: 'Undo' }).click()
  expect(await totalEfficiency(page)).toBe(quick)
  await expect(headline).not.toContainText('out of date')
})

test('a design that cannot be solved says why, beside its field', async ({ page, app }) => {
  await openDesign(app, page, quickDesign([2]))
  await part(page, 'Pump').click()
  await page.getByText('Beam shape and position').click()
  await type(field(page, 'Wavefront radius'), '1 mm')
  await expect(solverState(page)).toHaveText('Not solved. The result on show is out of date.')
  await expect(page.getByRole('alert')).toContainText('pump.curvatureMm is 1')
  await type(field(page, 'Wavefront radius'), '')
  await solved(page)
})

test('markup in names stays text', async ({ page, app }) => {
  const markup = '<img src=x onerror=alert(1)><b>bold</b>'
  const crystal = { material: markup, lengthMm: 3, periodUm: 450 }
  const materials = { [markup]: { base: 'lithium-niobate' } }
  await openDesign(app, page, quickDesign([], { name: markup, description: markup, materials, stages: [{ crystal }] }))
  await expect(page.getByRole('banner')).toContainText(markup)
  await expect(field(page, 'Material').locator('option:checked')).toHaveText(markup)
  await page.getByRole('button', { name: 'Pin', exact: true }).click()
  for (const tab of await page.getByRole('tablist', { name: 'Views' }).getByRole('tab').all()) {
    await tab.click()
    await expect(page.getByRole('tabpanel').first()).not.toBeEmpty()
    await expect(page.locator('img[src="x"], b:text-is("bold")')).toHaveCount(0)
  }
})

test('the help states the accuracy, and the theme is the user’s to choose', async ({ page, app }) => {
  await openDesign(app, page, quickDesign([2]))
  await page.getByRole('menuitem', { name: 'View' }).click()
  await page.getByRole('menuitem', { name: 'Dark theme' }).click()
  await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark')

  await page.keyboard.press('F1')
  await page.getByRole('tab', { name: 'Accuracy' }).click()
  await expect(page.getByRole('dialog')).toContainText('2 % at preview, 0.5 % at standard, 0.1 % at fine')
  await expect(page.getByRole('dialog')).toContainText('own approximation comes on top: up to 0.7 % on four stages')
  expect(await seriousFaults(page)).toEqual([])
})

test('axe finds no serious fault on any tab, light or dark', async ({ page, app }) => {
  const stage = { crystal: { material: 'lithium-niobate', lengthMm: 4, periodUm: 372.9 }, coupler: { kind: 'prism' } }
  const detuned = { ...stage, crystal: { ...stage.crystal, periodUm: 450 } }
  await page.emulateMedia({ reducedMotion: 'reduce' })
  await openDesign(app, page, quickDesign([], { stages: [stage, detuned] }))
  await page.getByRole('button', { name: 'Pin', exact: true }).click()

  async function check(view: string): Promise<void> {
    for (const colorScheme of ['light', 'dark'] as const) {
      await page.emulateMedia({ colorScheme })
      await expect(page.locator('html')).toHaveCSS('color-scheme', colorScheme)
      expect.soft(await seriousFaults(page), `${view}, ${colorScheme}`).toEqual([])
    }
  }

  for (const name of ['Stage 2 crystal', 'Pump']) {
    await part(page, name).click()
    await check(name)
  }
  const contents = { Coupler: 'table', Results: 'figure', Studies: 'heading', Materials: 'figure' } as const
  for (const [name, role] of Object.entries(contents)) {
    await page.getByRole('tab', { name }).click()
    await expect(page.getByRole('tabpanel', { name }).getByRole(role).first()).toBeVisible()
    await check(name)
  }
})
