import type { Locator, Page } from '@playwright/test'
import { editorOf } from '../support/cms'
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

test("a swatch changes the card's picture and links, which Back remembers", async ({ page }) => {
  await visit(page, '/collections/gifts')
  await expectAccessible(page)
  const card = cardsOf(page).filter({ hasText: 'Morning Mug' })
  const title = card.getByRole('link', { name: 'Morning Mug', exact: true })
  const picture = card.locator('img').first()

  await card.getByRole('link', { name: 'Clay' }).dblclick()
  await expect(card.getByRole('link', { name: 'Clay' })).toHaveAttribute('aria-current', 'true')
  await expect(picture).toHaveAttribute('srcset', /clay/)
  await expect(page).toHaveURL('/collections/gifts')

  await title.click()
  await expect(page).toHaveURL('/products/morning-mug?Glaze=Clay')
  await page.goBack()
  await expect(title).toHaveAttribute('href', '/products/morning-mug?Glaze=Clay')
  await expect(picture).toHaveAttribute('srcset', /clay/)
})

test('an editor clicks a tile, and sees the change in the preview', async ({ page, shop }) => {
  await page.setViewportSize({ width: 1700, height: 1000 })
  const editor = await editorOf(shop)
  const { view } = await (await page.request.get('/api/views/collections/plates')).json()
  const tile = editor.block('collection_story_tile', {
    heading: 'Lay the table',
    after_products: 0,
    link_url: '/journal',
  })
  const story = await editor.draft('collection_story', {
    collection: view.collection.id,
    tiles: { en: [tile] },
  })
  await page.goto(
    `${shop.sandboxUrl}/studio/editor/item_types/${story.item_type.id}/items/${story.id}/edit`,
  )
  const preview = page.frameLocator('iframe[title="Site preview"]')
  const draftBar = preview.getByRole('complementary', { name: 'Draft mode' })
  await expect(draftBar.getByRole('status').first()).toHaveText('Live')

  // The overlay is turned on after a handshake with the studio.
  const heading = page.locator('[data-path="tiles.en.0.heading"] :focus')
  await expect(async () => {
    await preview.getByText('Lay the table').click({ timeout: 1000 })
    await expect(heading).toBeVisible({ timeout: 1000 })
  }).toPass({ timeout: 20_000 })
  await heading.fill('Set for six')
  await page.getByRole('button', { name: 'Save', exact: true }).click()
  await expect(preview.getByRole('heading', { name: /Set for six/ })).toBeVisible()
  await shop.cma.items.destroy(story.id)
})
