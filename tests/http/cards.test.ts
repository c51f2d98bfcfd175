import { beforeAll, describe, expect, it } from 'vitest'
import type { Listing } from '#vetrina/shared/collection'
import { editorOf } from '../support/cms'
import type { Editor } from '../support/cms'
import { get, jsonLdIn, linksIn, useShop, viewOf } from '../support/http'

const shop = useShop()
let editor: Editor

beforeAll(async () => {
  editor = await editorOf(shop)
})

async function listingAt(path: string, market?: string): Promise<Listing> {
  return (await viewOf(shop, path, market)).listing
}

/** The text of one product's card. */
async function cardText(path: string, handle: string): Promise<string> {
  const { text } = await get(shop, path)
  const card = text.split('class="product-card').find((html) => html.includes(`/${handle}"`))
  return card?.split('</li>')[0]?.replace(/<[^>]*>/g, ' ') ?? ''
}

describe('a card', () => {
  it('links to each colour, and in a filtered list to the matching variants alone', async () => {
    const all = linksIn((await get(shop, '/collections/mugs-and-cups')).text)
    expect(all).toContain('/products/morning-mug?Glaze=Clay')

    const filtered = await get(shop, '/collections/mugs-and-cups?filter.v.option.size=M')
    expect(linksIn(filtered.text)).toContain('/products/morning-mug?Glaze=Clay&Size=M')
    const { products } = await listingAt('/collections/mugs-and-cups?filter.v.option.size=M')
    expect(products.find(({ handle }) => handle === 'everyday-beaker')?.swatches).toMatchObject({
      values: [{ name: 'Moss', current: true }],
      more: 1,
    })
  })

  it("marks a saving, and a tag's badge in the market's language", async () => {
    expect(await cardText('/collections/mugs-and-cups', 'hearth-mug')).toContain('Save 21%')
    expect(await cardText('/collections/mugs-and-cups', 'cup-and-saucer')).toMatch(/\bNew\b/)
    expect(await cardText('/de/collections/mugs-and-cups', 'cup-and-saucer')).toMatch(/\bNeu\b/)
  })

  it('follows its rating, and does without a malformed one', async () => {
    const ratingOnCard = async () => (await listingAt('/search?q=hearth')).products[0]?.rating
    expect(await ratingOnCard()).toEqual({ value: 4.6, min: 1, max: 5, count: 58 })

    const metafields = [{ namespace: 'reviews', key: 'rating', value: '{"value":' }]
    await shop.control('PATCH', 'products/hearth-mug', { metafields })
    await expect.poll(ratingOnCard).toBeUndefined()
  })
})

describe("a product's structured data", () => {
  async function groupAt(path: string) {
    const { text } = await get(shop, path)
    const group = jsonLdIn(text).find((data) => data['@type'] === 'ProductGroup')
    return { group, text }
  }

  it("groups its variants, each with an address that opens it at the offer's price", async () => {
    const { group } = await groupAt('/de/products/morning-mug')
    expect(group.variesBy).toEqual(['https://schema.org/color', 'https://schema.org/size'])
    expect(group.hasVariant).toHaveLength(9)

    const { sku, offers } = group.hasVariant.at(-1)
    const { pathname, search } = new URL(offers.url)
    const { choice } = await viewOf(shop, pathname.replace('/de', '') + search, 'de')
    expect(choice.variant).toMatchObject({ sku, price: { amount: offers.price } })
  })

  it('has a rating only while the buy box shows it', async () => {
    const mirror = await editor.mirrorOf('espresso-cup')
    const buyBox = (...types: string[]) => ({ en: types.map((type) => editor.block(type, {})) })
    const fields = { product: mirror!.id, buy_box: buyBox('buy_title', 'buy_rating') }
    const story = await editor.publish('product_story', fields)
    const rated = await groupAt('/products/espresso-cup')
    expect(rated.text).toContain('Rated 4.9 out of 5, 41 reviews')
    expect(rated.group.aggregateRating).toMatchObject({ ratingValue: 4.9, ratingCount: 41 })

    await shop.cma.items.update(story.id, { buy_box: buyBox('buy_title') })
    await shop.cma.items.publish(story.id)
    const rating = async () => (await groupAt('/products/espresso-cup')).group.aggregateRating
    await expect.poll(rating).toBeUndefined()
  })
})

describe('a collection story', () => {
  it('puts sections above the grid and tiles within it, by date and market', async () => {
    const before = await viewOf(shop, '/collections/vases')
    const tile = (heading: string, fields: object) =>
      editor.block('collection_story_tile', { heading, after_products: 2, ...fields })
    await editor.publish('collection_story', {
      collection: before.collection.id,
      sections_above: { en: [editor.block('call_to_action', { heading: 'Above the grid' })] },
      tiles: {
        en: [
          tile('For everyone', { link_url: '/journal' }),
          tile('Unfiltered', { after_products: 500, hide_when_filtered: true }),
          tile('In Japan', { markets: JSON.stringify(['jp']) }),
          tile('Expired', { visible_until: '2020-01-01T00:00:00Z' }),
        ],
      },
    })
    const headings = async (path: string, market?: string) =>
      (await listingAt(path, market)).tiles?.map(({ heading }) => heading)

    await expect.poll(() => headings('/collections/vases')).toEqual(['For everyone', 'Unfiltered'])
    expect(await headings('/collections/vases', 'jp')).toContain('In Japan')
    expect(await headings('/collections/vases?filter.v.availability=1')).toEqual(['For everyone'])

    const { products, total, paging } = await listingAt('/collections/vases')
    expect(before.listing).toMatchObject({ products, total, paging })
    const { text } = await get(shop, '/collections/vases')
    const marks = ['Above the grid', products[1]!.title, 'For everyone', products[2]!.title]
    const places = marks.map((mark) => text.indexOf(mark, text.indexOf('<main')))
    expect(places).not.toContain(-1)
    expect(places).toEqual(places.toSorted((one, other) => one - other))
  })
})
