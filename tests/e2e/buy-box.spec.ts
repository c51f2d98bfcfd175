import { addButton, drawer, option } from '../support/buying'
import { editorOf } from '../support/cms'
import { expect, expectAccessible, test, visit } from '../support/fixtures'

test('choosing a variant updates the blocks, and keeps the focus, the quantity and an open fold', async ({
  page,
}) => {
  await visit(page, '/products/faceted-vase')
  const sku = page.getByText('SKU:')
  const before = await sku.innerText()
  await page.getByText('Delivery and returns').click()
  await page.getByRole('spinbutton', { name: 'Quantity' }).fill('2')

  const other = page.getByRole('group', { name: 'Glaze' }).getByRole('link').nth(1)
  await other.focus()
  await page.keyboard.press('Enter')
  await expect(sku).not.toHaveText(before)
  await expect(other).toBeFocused()
  await expect(other).toHaveAttribute('aria-current', 'true')
  await expect(page.getByRole('spinbutton', { name: 'Quantity' })).toHaveValue('2')
  await expect(page.getByText('Orders leave us')).toBeVisible()
})

test('thumbnails move the gallery, and follow it', async ({ page }) => {
  await visit(page, '/products/moon-jar')
  const third = page.getByRole('link', { name: /^Show item 3/ })
  await third.click()
  await expect(page.getByRole('link', { name: /^Enlarge picture 3/ })).toBeInViewport({
    ratio: 0.5,
  })
  await expect(third).toHaveAttribute('aria-current', 'true')
  await expect(page).toHaveURL(/moon-jar$/)
})

test('the size guide is a modal that Escape and Back close', async ({ page }) => {
  await visit(page, '/products/morning-mug')
  const opener = page.getByRole('button', { name: 'Size guide' })
  const guide = page.getByRole('dialog', { name: 'Size guide' })
  await opener.click()
  await expect(guide.getByRole('cell', { name: 'Espresso' })).toBeVisible()
  await expectAccessible(page)
  await page.keyboard.press('Escape')
  await expect(opener).toBeFocused()

  await opener.click()
  await expect(guide).toBeVisible()
  await page.evaluate(() => history.back())
  await expect(guide).toBeHidden()
  await option(page, 'Glaze', 'Chalk').click()
  await expect(page).toHaveURL(/Glaze=Chalk/)
  await addButton(page).click()
  await expect(drawer(page)).toContainText('Chalk')
})

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false, viewport: { width: 320, height: 700 } })

  test('the size guide opens and closes', async ({ page }) => {
    await page.goto('/products/morning-mug')
    const guide = page.getByRole('dialog', { name: 'Size guide' })
    await page.getByRole('button', { name: 'Size guide' }).click()
    await expect(guide.getByRole('cell', { name: 'Espresso' })).toBeVisible()
    await guide.getByRole('button', { name: 'Close' }).click()
    await expect(guide).toBeHidden()
  })
})

test('an editor clicks a block of the buy box, and the preview follows the edit', async ({
  page,
  shop,
}) => {
  await page.setViewportSize({ width: 1700, height: 1000 })
  const editor = await editorOf(shop)
  const mug = await editor.mirrorOf('morning-mug')
  const [story] = await editor.records('product_story', { product: { eq: mug!.id } })
  await page.goto(
    `${shop.sandboxUrl}/studio/editor/item_types/${story.item_type.id}/items/${story.id}/edit`,
  )
  const preview = page.frameLocator('iframe[title="Site preview"]')
  await expect(
    preview.getByRole('complementary', { name: 'Draft mode' }).getByRole('status'),
  ).toHaveText('Live')

  const subtitle = page.locator('[data-path="buy_box.en.0.subtitle"]').getByRole('textbox')
  await expect(async () => {
    await preview.getByText('The first piece we ever made').click()
    await expect(subtitle).toBeFocused({ timeout: 1000 })
  }).toPass({ timeout: 20_000 })
  await subtitle.fill('Thrown on Tuesdays')
  await page.getByRole('button', { name: 'Save', exact: true }).click()
  await expect(preview.getByText('Thrown on Tuesdays')).toBeVisible()

  await subtitle.fill('The first piece we ever made')
  await page.getByRole('button', { name: 'Save', exact: true }).click()
  await expect(preview.getByText('The first piece we ever made')).toBeVisible()
  await shop.cma.items.publish(story.id)
})
