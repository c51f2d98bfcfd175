import { editorOf } from '../support/cms'
import { expect, test } from '../support/fixtures'

test("the plugin follows the editor's colour scheme as it changes", async ({ page, shop }) => {
  const editor = await editorOf(shop)
  const record = await editor.bySlug('page', 'care')
  await page.emulateMedia({ colorScheme: 'dark' })
  await page.goto(
    `${shop.sandboxUrl}/studio/editor/item_types/${record!.item_type.id}/items/${record!.id}/edit`,
  )
  const addon = page.frameLocator('iframe[title="Slug (plugin)"]')
  await expect(addon.getByRole('code')).toHaveCSS('color', 'rgb(232, 233, 238)')
  await expect(addon.locator('html')).toHaveCSS('background-color', 'rgb(28, 29, 35)')

  await page.emulateMedia({ colorScheme: 'light' })
  await expect(addon.getByRole('code')).toHaveCSS('color', 'rgb(36, 38, 46)')
})
