import type { Locator, Page } from '@playwright/test'
import { expect, expectAccessible, hydrated, test, visit } from '../support/fixtures'

const SECOND_PAGE = /\/api\/views\/collections\/all\?page=2/

const cardsOf = (page: Page) => page.getByRole('main').locator('.product-card')
const loadMore = (page: Page) => page.getByRole('button', { name: 'Load more' })
const topOf = (element: Locator) =>
  element.evaluate((node) => Math.round(node.getBoundingClientRect().top))

test('"Load more" adds a page once, and Back and a reload return to the same place', async ({
  page,
}) => {
  await visit(page, '/collections/all')
  await loadMore(page).dblclick({ delay: 150 })
  const added = cardsOf(page).nth(24).getByRole('link').first()
  await expect(added).toBeVisible()
  const total = await cardsOf(page).count()
  await expect(page.getByText(`Showing 1–${total} of ${total}`)).toBeVisible()
  await expect(loadMore(page)).toBeHidden()
  await expect(page).toHaveURL('/collections/all')

  const deep = cardsOf(page).nth(34).getByRole('link').first()
  const title = await deep.innerText()
  await deep.scrollIntoViewIfNeeded()
  const top = await topOf(deep)

  async function expectSamePlace(): Promise<void> {
    await expect(cardsOf(page)).toHaveCount(total)
    await expect.poll(() => topOf(deep)).toBe(top)
  }
  async function openProduct(): Promise<void> {
    await deep.click()
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(title)
  }

  await openProduct()
  await page.goBack()
  await expectSamePlace()

  await page.reload()
  await expectSamePlace()

  await openProduct()
  await page.reload()
  await hydrated(page)
  await page.goBack()
  await expectSamePlace()
})

test('"Load more" reports a failure, and then moves the focus to the first new card', async ({
  page,
}) => {
  await visit(page, '/collections/all')
  await page.route(SECOND_PAGE, (route) => route.fulfill({ status: 503, json: { failure: 503 } }))
  await loadMore(page).press('Enter')
  await expect(page.getByRole('alert')).toContainText('could not be loaded')
  await expect(loadMore(page)).toBeFocused()

  await page.unroute(SECOND_PAGE)
  await loadMore(page).press('Enter')
  await expect(cardsOf(page).nth(24).getByRole('link').first()).toBeFocused()
  await expect(page.getByRole('alert')).toBeHidden()
})

test('a page that arrives after the order has changed is dropped', async ({ page }) => {
  await visit(page, '/collections/all')
  let release = () => {}
  const released = new Promise<void>((resolve) => (release = resolve))
  await page.route(SECOND_PAGE, (route) => released.then(() => route.continue()))
  const asked = page.waitForRequest(SECOND_PAGE)
  await loadMore(page).click()
  const late = await asked

  await page.getByRole('combobox', { name: 'Sort by' }).selectOption('price-descending')
  await expect(page).toHaveURL(/sort_by/)
  release()
  await (await late.response())?.finished()

  await expect(cardsOf(page)).toHaveCount(24)
  await loadMore(page).click()
  await expect(page.getByText(/^Showing 1–(\d+) of \1$/)).toBeVisible()
})
