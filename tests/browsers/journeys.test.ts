import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { editorOf } from '../support/cms'
import { startShop } from '../support/shop'
import type { Shop } from '../support/shop'
import { engines } from './engines'
import type { Session } from './engines'
import { formatsInBrowser, formatsOnServer } from './formats'
import { Tab } from './tab'

let shop: Shop

beforeAll(async () => {
  shop = await startShop()
})
afterAll(() => shop?.stop())

describe.each(engines)('$name', ({ name, isInstalled, start }) => {
  const isSkipped = !isInstalled && !process.env.CI
  const journey = it.skipIf(isSkipped)
  let session: Session | undefined
  let tab: Tab

  beforeAll(async () => {
    if (isSkipped) return
    session = await start()
    tab = new Tab(session.driver)
  })
  afterAll(() => session?.stop())

  journey('a shopper filters, chooses and buys', async () => {
    await tab.visit(`${shop.url}/collections/all`)
    await tab.click('checkbox', 'Vases (7)')
    await tab.isAt('filter.p.product_type=Vases')
    await tab.showsText('7 products')

    await tab.click('link', 'Bottle Vase')
    await tab.shows('heading', 'Bottle Vase')
    await tab.click('link', 'Moss')
    await tab.isAt('Glaze=Moss')
    await tab.click('button', 'Add to cart')
    await tab.shows('heading', 'Cart')
    await tab.showsText('Moss')
    await tab.showsText('1 item in your cart')

    await tab.click('link', 'Checkout')
    await tab.showsText('1 × Bottle Vase')
    await tab.click('button', 'Place order')
    await tab.shows('heading', 'Thank you')
    await tab.visit(`${shop.url}/cart`)
    await tab.showsText('Your cart is empty')
  })

  journey('a customer signs in and out', async () => {
    await tab.visit(`${shop.url}/cart`)
    await tab.click('link', 'Account')
    await tab.fill('Email', `${name.toLowerCase()}@example.com`)
    await tab.click('button', 'Continue')
    await tab.shows('textbox', 'Code')
    // The sandbox shows the code that Shopify would send by email.
    await tab.fill('Code', await tab.driver.findElement({ css: 'strong' }).getText())
    await tab.click('button', 'Sign in')
    await tab.showsText('No orders yet')

    await tab.click('button', 'Sign out')
    await expect.poll(() => tab.driver.getCurrentUrl()).toBe(`${shop.url}/`)
    await tab.driver.get(`${shop.url}/account`)
    await tab.shows('heading', 'Sign in')
  })

  journey("an editor sees a draft change in the studio's frame", async () => {
    const editor = await editorOf(shop)
    const slug = `draft-in-${name.toLowerCase()}`
    const page = await editor.draft('page', {
      title: { en: 'Seasons' },
      slug: { en: slug },
      sections: { en: [editor.block('hero', { heading: 'Spring' })] },
    })

    const form = `/studio/editor/item_types/${page.item_type.id}/items/${page.id}/edit`
    await tab.driver.get(shop.sandboxUrl + form)
    await tab.showsTextInFrame('Site preview', 'Spring')
    await tab.showsTextInFrame('Site preview', 'Draft mode Live')
    await tab.unfold('Spring')
    await tab.fill('Heading', 'Autumn')
    await tab.click('button', 'Save')
    await tab.showsTextInFrame('Site preview', 'Autumn')

    const published = await fetch(`${shop.url}/${slug}`)
    expect(published.status).toBe(404)
  })

  journey('prices and days are written as the server writes them', async () => {
    expect(await formatsInBrowser(tab.driver)).toEqual(formatsOnServer())
  })
})
