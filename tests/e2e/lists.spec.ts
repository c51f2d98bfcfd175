import { expect, test, visit } from '../support/fixtures'

test('quick shop opens with the variant that a filter matched', async ({ page }) => {
  await visit(page, '/collections/all')
  await page.getByText('Glaze', { exact: true }).click()
  await page.getByRole('checkbox', { name: /^Chalk/ }).check()
  await expect(page.getByRole('link', { name: 'Remove filter: Chalk' })).toBeVisible()

  await page.getByRole('link', { name: 'Quick shop: Morning Mug' }).click()
  await expect(page.getByRole('link', { name: 'View full details' })).toHaveAttribute(
    'href',
    '/products/morning-mug?Glaze=Chalk&Size=S',
  )
  await page.getByRole('dialog').getByRole('button', { name: 'Add to cart' }).click()
  await expect(page.getByRole('dialog', { name: /cart/i })).toContainText('Chalk')
})
