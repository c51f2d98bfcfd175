import type { Page } from '@playwright/test'

/** Presses a field's button, such as "Add to Sections", and chooses a block in the picker. */
export async function addBlock(page: Page, label: string, name: string) {
  await page.getByRole('button', { name: label }).click()
  await page.getByRole('dialog').getByRole('button', { name, exact: true }).click()
}
