import type { Page } from '@playwright/test'
import { expect, visit } from './fixtures'

export const drawer = (page: Page) => page.getByRole('dialog', { name: 'Cart' })
/** The cart's own lines. Its suggestions are list items too, and arrive a moment later. */
export const cartLines = (page: Page) =>
  page.getByRole('list', { name: 'Items' }).getByRole('listitem')
export const addButton = (page: Page) => page.getByRole('button', { name: 'Add to cart' })
export const option = (page: Page, group: string, value: string) =>
  page.getByRole('group', { name: group, exact: true }).getByRole('link', { name: value })

/** Adds from the product's page, and waits until Shopify has answered. */
export async function addToCart(page: Page, path: string) {
  await visit(page, `/products/${path}`)
  await addButton(page).click()
  await expect(drawer(page).getByRole('status')).toContainText('in your cart')
}

export async function placeOrder(page: Page) {
  await page.getByRole('link', { name: 'Checkout' }).click()
  await page.getByRole('button', { name: 'Place order' }).click()
  await expect(page.getByRole('heading', { name: 'Thank you' })).toBeVisible()
}
