import { join } from 'node:path'
import { afterAll, beforeAll, expect, it } from 'vitest'
import { checkoutText } from '../support/customers'
import { editorOf } from '../support/cms'
import { variantOf, Visitor } from '../support/http'
import { vetrina } from '../support/process'
import { startShop } from '../support/shop'
import type { Shop } from '../support/shop'

const cwd = join(import.meta.dirname, '../fixtures/markets')
let shop: Shop

beforeAll(async () => {
  shop = await startShop({ cwd })
})
afterAll(() => shop?.stop())

async function textAt(path: string): Promise<string> {
  const response = await fetch(shop.url + path)
  return response.text()
}

it('a page carries the phrases of its own market, and of no other', async () => {
  const page = await textAt('/br/products/morning-mug')
  expect(page).toContain('lang="pt-BR"')
  expect(page).toMatch(/R\$\u00A0\d+,00/)
  expect(page).toContain('Adicionar ao carrinho')
  expect(page).not.toMatch(/Add to cart|In den Warenkorb|أضف إلى السلة/)
})

it("zh-TW reads a site's zh-Hant, and the doctor lists what it lacks", async () => {
  const page = await textAt('/tw/products/morning-mug')
  expect(page).toContain('加入購物車')
  expect(page).toContain('Skip to content')

  const { code, stdout } = await vetrina(['doctor'], { cwd, env: shop.env })
  expect(stdout).toContain("The project has every market's locales.")
  expect(stdout).toContain('pt-BR has every phrase.')
  expect(stdout).toMatch(/zh-TW shows \d+ phrases in English:.*site\.skip/s)
  expect(code).toBe(0)
})

it.each([
  {
    prefix: '/br',
    locale: 'pt-BR',
    title: 'Cerâmica artesanal',
    slug: 'ceramica',
    terms: 'artesanal',
  },
  { prefix: '/tw', locale: 'zh-TW', title: '手工陶器', slug: 'taoqi', terms: '陶器' },
])('an article in $locale is shown, listed and found', async (written) => {
  const { prefix, locale, title, slug, terms } = written
  const editor = await editorOf(shop)
  await editor.publish('article', {
    title: { en: 'Handmade', [locale]: title },
    slug: { en: `${slug}-in-english`, [locale]: slug },
  })

  const path = `${prefix}/journal/${slug}`
  await expect.poll(() => textAt(path)).toContain(`hreflang="${locale}"`)
  const lists = [
    `${prefix}/journal`,
    `${prefix}/journal/feed.xml`,
    `${prefix}/search?q=${encodeURIComponent(terms)}`,
    `/sitemap-content-${prefix.slice(1)}-1.xml`,
  ]
  for (const list of lists) await expect.poll(() => textAt(list), { message: list }).toContain(path)
  expect(await textAt('/journal')).not.toContain(title)
})

it('a price in dinars keeps its three decimals from the list to checkout', async () => {
  // The sandbox converts the plate's 28 dollars to 8.596 dinars.
  const product = await textAt('/kw/products/side-plate')
  expect(product).toContain('\u200F8.596\u00A0د.ك.\u200F')
  expect(product).toContain('"price":"8.596","priceCurrency":"KWD"')

  const upTo = (price: string) => textAt(`/kw/collections/all?filter.v.price.lte=${price}`)
  expect(await upTo('8.596')).toContain('/kw/products/side-plate')
  expect(await upTo('8.595')).not.toContain('/kw/products/side-plate')

  const visitor = new Visitor(shop)
  const variantId = await variantOf(shop, 'side-plate')
  const added = await visitor.post('/api/cart?_market=kw', {
    action: 'add',
    variantId,
    quantity: 3,
  })
  expect(added.json.cart.total).toEqual({ amount: '25.788', currencyCode: 'KWD' })
  expect(await checkoutText(visitor, '?_market=kw')).toContain('25.788')
})

it('a price of zero is shown, and its product reaches checkout', async () => {
  await shop.patchProduct('espresso-cup', { price: '0.00' })
  await expect.poll(() => textAt('/kw/products/espresso-cup')).toContain('\u200F0.000\u00A0د.ك.')
  const free = await textAt('/kw/collections/all?filter.v.price.lte=0')
  expect(free).toContain('/kw/products/espresso-cup')
  expect(free).not.toContain('/kw/products/side-plate')

  const visitor = new Visitor(shop)
  await visitor.cart({ action: 'add', variantId: await variantOf(shop, 'espresso-cup') })
  expect(await checkoutText(visitor)).toMatch(/1 × Espresso Cup.*\$0\.00/s)
})
