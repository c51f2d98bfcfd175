import type { Browser, Page } from 'playwright-core'
import type { BlockDefinition } from '#vetrina/cms/models/types'
import { RECENT_KEY, WISHLIST_KEY } from '#vetrina/shared/remembered'
import type { Shop } from '#vetrina/testing/shop'

const SECTION_WINDOW = { width: 1040, height: 900 }
/** For a section without pictures, whose words would be too small to read otherwise. */
const TEXT_WINDOW = { width: 860, height: 900 }
const NARROW_WINDOW = { width: 390, height: 900 }
const REMEMBERED_PRODUCTS = 4
/** The demo's best seller, which the samples of the buy box are shown with. */
const SAMPLE_PRODUCT = 'morning-mug'

/** Some blocks show what a visitor has saved or looked at, and nothing to a newcomer. */
async function rememberProducts(page: Page, { cma }: Shop): Promise<void> {
  const products = await cma.items.list({
    filter: { type: 'shopify_product' },
    order_by: 'title_ASC',
    page: { limit: REMEMBERED_PRODUCTS },
  })
  const list = JSON.stringify(products.map(({ gid }) => String(gid).split('/').at(-1)))
  for (const key of [RECENT_KEY, WISHLIST_KEY]) {
    await page.evaluate((entry) => localStorage.setItem(entry.key, entry.list), { key, list })
  }
}

/** A window in draft mode, where `/_blocks` can be seen. */
export async function openWindow(browser: Browser, shop: Shop): Promise<Page> {
  const page = await browser.newPage({
    baseURL: shop.url,
    deviceScaleFactor: 1.5,
  })
  const token = shop.settings.NUXT_DATOCMS_DRAFT_KEY ?? ''
  await page.goto(
    `/api/draft-mode/enable?${new URLSearchParams({ token, redirect: '/_blocks?block=' })}`,
  )
  await rememberProducts(page, shop)
  // With plenty in stock, the notice of low stock would show nothing.
  await shop.patchProduct(SAMPLE_PRODUCT, { quantity: 4 })
  return page
}

/** Runs in the browser. It opens the first fold, and loads the pictures that are lazy. */
async function reveal(section: Element): Promise<void> {
  section.querySelector('details')?.setAttribute('open', '')
  const pictures = [...section.querySelectorAll('img')]
  for (const picture of pictures) picture.loading = 'eager'
  await Promise.allSettled(pictures.map((picture) => picture.decode()))
}

/** A screenshot of a block's sample alone. Nothing, if it takes no room. */
export async function captureSample(
  page: Page,
  { apiKey, placement }: BlockDefinition,
): Promise<Buffer | undefined> {
  const isSection = placement.includes('section')
  await page.setViewportSize(isSection ? SECTION_WINDOW : NARROW_WINDOW)
  // Some blocks ask the site for stock or products once they are on the screen.
  const response = await page.goto(`/_blocks?block=${apiKey}&scheme=light`, {
    waitUntil: 'networkidle',
  })
  if (!response?.ok()) return undefined

  const selector = `#${apiKey}-light`
  const section = page.locator(selector)
  if (!(await section.isVisible())) return undefined
  const hasPictures = (await section.locator('img').count()) > 0
  if (isSection && !hasPictures) await page.setViewportSize(TEXT_WINDOW)
  await section.evaluate(reveal)
  return section.screenshot({
    animations: 'disabled',
    style: `body { visibility: hidden } ${selector} { visibility: visible }`,
  })
}
