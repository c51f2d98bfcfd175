import { drawer } from '../support/buying'
import { expect, test, visit } from '../support/fixtures'
import { createThemeCart } from '../support/theme-cart'

test('a cart that a theme left is there on the first page', async ({ page, context, shop }) => {
  const { view } = await (await page.request.get('/api/views/products/morning-mug')).json()
  const { token } = await createThemeCart(shop, view.choice.variant.id)
  await context.addCookies([{ name: 'cart', value: token, url: shop.url }])

  await visit(page, '/studio')
  await page
    .getByRole('banner')
    .getByRole('link', { name: /Cart.*2/ })
    .click()
  await expect(drawer(page)).toContainText('Morning Mug')
})
