import type { Page } from '@playwright/test'
import { addToCart, drawer } from '../support/buying'
import { expect, expectAccessible, test, visit } from '../support/fixtures'

const WISHLIST = 'vetrina:wishlist:1'

const heart = (page: Page, title: string) =>
  page.getByRole('button', { name: `Save to wishlist: ${title}`, exact: true }).first()
const cardLink = (page: Page, title: string) =>
  page.getByRole('main').getByRole('link', { name: title, exact: true })

test('a heart saves once for a double click, and other tabs follow', async ({ page, context }) => {
  const other = await context.newPage()
  await visit(other, '/wishlist')
  await expect(other.getByText('Nothing saved yet')).toBeVisible()

  await visit(page, '/collections/mugs-and-cups')
  await heart(page, 'Hearth Mug').dblclick()
  await expect(heart(page, 'Hearth Mug')).toHaveAttribute('aria-pressed', 'true')
  await expect(cardLink(other, 'Hearth Mug')).toBeVisible()
  await expectAccessible(other)

  // On the wishlist itself the card stays, so that a second press undoes the first.
  await heart(other, 'Hearth Mug').click()
  await expect(heart(page, 'Hearth Mug')).toHaveAttribute('aria-pressed', 'false')
  await heart(other, 'Hearth Mug').press('Enter')
  await expect(heart(page, 'Hearth Mug')).toHaveAttribute('aria-pressed', 'true')

  await visit(other, '/de/wishlist')
  await expect(other.getByRole('main').getByRole('listitem')).toContainText('€')
})

test('an outage erases nothing, and a product that is gone can be removed', async ({ page }) => {
  await visit(page, '/cart')
  await page.evaluate((key) => localStorage.setItem(key, '["1",{"damaged":true}]'), WISHLIST)
  await page.route('**/api/shop/cards*', (route) => route.fulfill({ status: 503 }))
  await visit(page, '/wishlist')
  await expect(page.getByText('Your list is safe')).toBeVisible()

  await page.unroute('**/api/shop/cards*')
  await page.getByRole('button', { name: 'Try again' }).click()
  await expect(page.getByText('not sold here at present: 1')).toBeVisible()
  await page.getByRole('button', { name: 'Remove' }).click()
  await expect(page.getByText('Nothing saved yet')).toBeVisible()
})

test('without storage, a heart lasts for the visit and says so', async ({ page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Denied', 'SecurityError')
      },
    }),
  )
  await visit(page, '/collections/mugs-and-cups')
  await heart(page, 'Hearth Mug').click()
  await expect(page.getByRole('alert').filter({ hasText: 'this visit only' })).toBeVisible()
  await page.getByRole('banner').getByRole('link', { name: 'Wishlist' }).click()
  await expect(page.getByRole('heading', { name: 'Wishlist' })).toBeVisible()
  await expect(cardLink(page, 'Hearth Mug')).toBeVisible()
})

test('recently viewed shows other products, and can be cleared', async ({ page }) => {
  const heading = page.getByRole('heading', { name: 'Recently viewed' })
  await visit(page, '/products/morning-mug')
  await expect.poll(() => page.evaluate('localStorage["vetrina:recent:1"]')).toMatch(/\d/)
  await visit(page, '/products/hearth-mug')
  const section = page.locator('.section', { has: heading })
  await expect(section.getByRole('listitem')).toContainText(['Morning Mug'])
  await expect(section.getByRole('listitem')).toHaveCount(1)
  await section.getByRole('button', { name: 'Clear' }).click()
  await expect(heading).toBeHidden()
})

test('a suggestion adds in one tap, and moves the shipping progress', async ({ page }) => {
  await addToCart(page, 'care-wax')
  const progress = drawer(page).getByText(/free shipping/)
  const before = await progress.innerText()
  const add = drawer(page)
    .getByRole('button', { name: /^Add: / })
    .first()
  const name = (await add.getAttribute('aria-label'))!
  await expectAccessible(page)

  await add.dblclick()
  await expect(drawer(page).getByRole('status')).toContainText('2 items in your cart')
  await expect(progress).not.toHaveText(before)
  await expect(drawer(page).getByRole('button', { name, exact: true })).toBeHidden()
})
