import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import { editorOf, freePort, startShop, Visitor } from '#vetrina/kit/testing'
import type { Editor, Shop } from '#vetrina/kit/testing'
import { startRatingsApi } from '../ratings-api/server.js'

const [key, webhookSecret] = ['test-ratings-key', 'test-webhook-secret']

let shop: Shop
let editor: Editor
let ratings: Awaited<ReturnType<typeof startRatingsApi>>
let products: { id: string; handle: string; title: string }[]

const get = (path: string) => new Visitor(shop).get(path)
const textOf = async (path: string) => (await get(path)).text
const viewOf = async (path: string) => (await get(`/api/views${path}`)).json.view
const reviewsOf = async (handle: string) =>
  (await viewOf(`/products/${handle}`)).choice.extras.rating?.count

async function callRatings(path: string, body: object) {
  const headers = { authorization: `Bearer ${key}` }
  const url = shop.settings.RATINGS_URL + path
  return (await fetch(url, { method: 'POST', headers, body: JSON.stringify(body) })).json()
}

/** Takes the ratings service down, and waits at the test's end until the site trusts it again. */
function startOutage() {
  ratings.state.isDown = true
  onTestFinished(async () => {
    ratings.state.isDown = false
    const recovered = async () => {
      await shop.purge()
      await get('/collections/all')
      return (await get('/api/health')).json.services.ratings
    }
    await expect.poll(recovered).toBe('up')
  })
}

function publishStore(en: string, fr: string) {
  return editor.publish('store', {
    title: { en: `Store ${en}`, fr: `Boutique ${fr}` },
    slug: { en, fr },
    address: '1 Fictional Street\nNowhere',
  })
}

beforeAll(async () => {
  const [sitePort, ratingsPort] = [await freePort(), await freePort()]
  const webhookUrl = `http://localhost:${sitePort}/api/webhooks/ratings`
  ratings = await startRatingsApi({ port: ratingsPort, key, webhookUrl, webhookSecret })
  shop = await startShop({
    catalog: process.env.CATALOG ?? 'catalog.csv',
    env: {
      PORT: String(sitePort),
      RATINGS_URL: `http://127.0.0.1:${ratingsPort}`,
      RATINGS_KEY: key,
      RATINGS_WEBHOOK_SECRET: webhookSecret,
    },
  })
  editor = await editorOf(shop)
  products = (await viewOf('/collections/all')).listing.products
})

afterAll(async () => {
  await shop?.stop()
  ratings.stop()
})

it('sells in pounds, and in euros under /fr', async () => {
  const path = `/products/${products[0].handle}`
  expect(await textOf(path)).toMatch(/lang="en-GB".*£\d.*Add to bag/s)
  expect(await textOf(`/fr${path}`)).toMatch(/lang="fr-FR".*\d\s€.*Gravure/s)
})

describe('a store', () => {
  it('is listed, has a page in each market, and is in the sitemap', async () => {
    await publishStore('london', 'londres')
    await expect.poll(() => textOf('/fr/stores')).toContain('href="/fr/stores/londres"')
    await expect.poll(() => textOf('/stores/london')).toContain('1 Fictional Street')
    expect(await textOf('/stores/london')).toContain(
      `hreflang="fr-FR" href="${shop.url}/fr/stores/londres"`,
    )
    await expect.poll(() => textOf('/sitemap-content-fr-1.xml')).toContain('/fr/stores/londres<')
    expect(await textOf('/sitemap-content-uk-1.xml')).toContain('/stores<')
  })

  it('has a preview link while it is a draft', async () => {
    const fields = { title: { en: 'Store to come' }, slug: { en: 'soon' }, address: 'Somewhere' }
    const { id } = await editor.draft('store', fields)
    const request = {
      item: (await shop.cma.items.rawFind(id)).data,
      itemType: (await shop.cma.itemTypes.rawFind('store')).data,
      locale: 'en',
    }
    const previewer = new Visitor(shop)
    const authorization = `Bearer ${shop.settings.NUXT_DATOCMS_WEBHOOK_SECRET}`
    const { json } = await previewer.post('/api/preview-links', request, { authorization })
    const { location } = await previewer.get(json.previewLinks[0].url)
    expect((await previewer.get(location)).text).toContain('Store to come')
    expect((await get('/stores/soon')).status).toBe(404)
  })

  it('leaves a redirect when it is renamed', async () => {
    const { id } = await publishStore('bath', 'bath')
    await expect.poll(async () => (await get('/api/health')).json.queue.waiting).toBe(0)
    await shop.cma.items.update(id, { slug: { en: 'bath-spa', fr: 'bath' } })
    await shop.cma.items.publish(id)
    await expect.poll(async () => (await get('/stores/bath')).location).toBe('/stores/bath-spa')
  })

  it('can be the target of a button', async () => {
    const { id } = await publishStore('york', 'york')
    const button = editor.block('button', { label: 'Visit', link_record: id })
    await editor.page('visit', [editor.block('hero', { heading: 'Visit', buttons: [button] })])
    await expect.poll(() => textOf('/visit')).toContain('href="/stores/york"')
  })

  it('is found by the search', async () => {
    await publishStore('winchester', 'winchester')
    // The index follows a publication after a few seconds, and no webhook says when.
    const results = () => shop.purge().then(() => textOf('/search?q=winchester'))
    await expect.poll(results, { interval: 1000 }).toContain('href="/stores/winchester"')
  })
})

describe('an added field', () => {
  it('shows on a hero', async () => {
    const hero = editor.block('hero', { heading: 'Sale', small_print: 'Until Sunday' })
    await editor.page('sale', [hero])
    await expect.poll(() => textOf('/sale')).toMatch(/<p[^>]*>Until Sunday<\/p>/)
  })

  it('shows on an article', async () => {
    const fields = { title: { en: 'Casting' }, slug: { en: 'casting' }, photographer: 'the studio' }
    await editor.publish('article', fields)
    await expect.poll(() => textOf('/journal/casting')).toContain('Photographs by the studio')
  })
})

it('gives a plain page its title, canonical, translations, links and sitemap entry', async () => {
  const html = await textOf('/fr/sizing')
  expect(html).toMatch(/<title>Tailles de bague – /)
  expect(html).toContain(`rel="canonical" href="${shop.url}/fr/sizing"`)
  expect(html).toContain(`hreflang="en-GB" href="${shop.url}/sizing"`)
  expect(html).toMatch(/href="\/fr\/stores"[^>]*>\s*Faites mesurer/)
  expect(await textOf('/sitemap-content-fr-1.xml')).toContain('/fr/sizing<')
})

it('shows a metafield on a card', async () => {
  const metafields = [
    { namespace: 'custom', key: 'metal', type: 'single_line_text_field', value: 'Platinum' },
  ]
  await shop.patchProduct(products[3].handle, { metafields })
  await expect.poll(() => textOf('/collections/all')).toMatch(/<p[^>]*>\s*Platinum\s*<\/p>/)
})

describe('ratings', () => {
  it('are on every card of a list, from one call', async () => {
    await shop.purge()
    const before = ratings.state.ratingCalls
    const html = await textOf('/collections/all')
    expect(html.match(/aria-label="[\d.]+ out of 5/g)).toHaveLength(products.length)
    expect(ratings.state.ratingCalls - before).toBe(1)
  })

  it('change on a cached page when their service sends its webhook', async () => {
    const { id, handle } = products[0]
    const count = await reviewsOf(handle)
    await expect.poll(async () => (await get(`/products/${handle}`)).cache).toBe('hit')
    await callRatings('/reviews', { id: 'direct', productId: id, stars: 1 })
    expect(await textOf(`/products/${handle}`)).toContain(`from ${count + 1} reviews`)
  })

  it('may be down while the page still sells', async () => {
    await shop.purge()
    startOutage()
    const page = await get(`/fr/products/${products[2].handle}`)
    expect(page.status).toBe(200)
    expect(page.text).toContain('name="variantId"')
    expect((await get('/api/health')).json.services.ratings).not.toBe('up')
  })
})

describe('the review page', () => {
  async function invitedVisitor(productId: string) {
    const { token } = await callRatings('/invitations', { productId })
    const visitor = new Visitor(shop)
    expect((await visitor.get(`/invitations/${token}`)).location).toBe('/review')
    return visitor
  }

  it('opens by a one-time link, for that visitor alone', async () => {
    const visitor = await invitedVisitor(products[1].id)
    const page = await visitor.get('/review')
    expect(page.text).toContain(`would you give ${products[1].title}?`)
    expect(page.headers.get('cache-control')).toBe('private, no-store')
    expect(await textOf('/review')).toContain('from the link in your email')
    expect(await textOf('/sitemap-content-uk-1.xml')).not.toContain('/review<')
  })

  it('takes a review during an outage, and delivers it afterwards', async () => {
    const { id, handle } = products[1]
    const count = await reviewsOf(handle)
    const visitor = await invitedVisitor(id)
    startOutage()
    await visitor.submit('/api/review', { stars: '5' })
    expect((await visitor.get('/review')).text).toContain('Thank you. Your review')
    ratings.state.isDown = false
    await expect.poll(() => reviewsOf(handle)).toBe(count + 1)
  })
})

it('takes two engravings of one piece to checkout as two lines', async () => {
  const { handle } = products[0]
  expect(await textOf(`/products/${handle}`)).toContain('name="properties[Engraving]"')
  const variantId = (await viewOf(`/products/${handle}`)).choice.variant.id
  const shopper = new Visitor(shop)
  await shop.patchProduct(handle, { quantity: 10 })
  for (const engraving of ['A & B', 'Always']) {
    await shopper.submit('/api/cart', {
      'action': 'add',
      variantId,
      'properties[Engraving]': engraving,
    })
  }
  expect((await shopper.get('/api/cart')).json.cart.lines).toHaveLength(2)
  const checkout = await shopper.get((await shopper.get('/api/checkout')).location)
  expect(checkout.text).toMatch(/Engraving.*Always.*Engraving.*A &(?:amp|#38); B/s)
})
