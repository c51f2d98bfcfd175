import type { ApiTypes } from '@datocms/cma-client-node'
import { isObjectType } from 'graphql'
import { beforeAll, describe, expect, it, vi } from 'vitest'
import { camelCase, recordTypeOf } from '#vetrina/cms/models/names'
import { withoutSiteOwned } from '#vetrina/cms/demo/site-owned'
import { dast, editorOf, paragraph } from '../support/cms'
import type { Editor } from '../support/cms'
import { get, useShop, variantOf, viewOf, Visitor } from '../support/http'
import { hasRelease, schemaOfRelease } from '../support/release'

const MODELS_WITH_BLOCKS = [
  'page',
  'article',
  'product_story',
  'collection_story',
  'product_template',
  'site_setting',
]

const shop = useShop()
let editor: Editor
beforeAll(async () => {
  editor = await editorOf(shop)
})

const text = (words: string, more = {}) =>
  editor.block('buy_text', { body: dast(paragraph(words)), ...more })
const count = (html: string, pattern: RegExp) => html.match(pattern)?.length ?? 0

async function publishStory(handle: string, blocks: object[]) {
  await editor.publish('product_story', {
    product: (await mirrored(handle)).id,
    buy_box: { en: blocks },
  })
}

async function mirrored(handle: string) {
  await shop.patchProduct(handle, { quantity: 9 })
  await expect.poll(() => editor.mirrorOf(handle), { timeout: 20_000 }).toBeDefined()
  return (await editor.mirrorOf(handle))!
}

async function typesOf(handle: string, market?: string) {
  const { buyBox } = await viewOf(shop, `/products/${handle}`, market)
  return buyBox?.map(({ type }) => type)
}

describe('a buy box', () => {
  it('comes from the story, the template or the default', async () => {
    expect(await typesOf('morning-mug')).toContain('buy_dialog')
    expect(await typesOf('moon-jar')).toContain('buy_sku')
    expect(await typesOf('tea-cup')).toContain('buy_promise_list')
    expect((await viewOf(shop, '/products/moon-jar')).galleryLayout).toBe('thumbnails')
  })

  it('gets a heading and the add form if editors leave them out, and keeps to dates and markets', async () => {
    await publishStory('bud-vase', [
      text('Everywhere <b>'),
      text('Only in Japan', { markets: JSON.stringify(['jp']) }),
      text('Long over', { visible_until: '2020-01-01T00:00:00Z' }),
    ])
    const { text: html } = await get(shop, '/products/bud-vase')
    expect([count(html, /<h1/g), count(html, /<form id="add-to-cart"/g)]).toEqual([1, 1])
    expect(html).toContain('Everywhere &lt;b&gt;')
    expect(html).not.toMatch(/Only in Japan|Long over/)
    expect((await get(shop, '/en-jp/products/bud-vase')).text).toContain('Only in Japan')
    // The story has no sections and no gallery of its own, so those stay the template's.
    expect(html).toContain('One branch is enough')
    expect(html).toContain('data-layout="thumbnails"')
  })

  it('shows a singular block once, and leaves out what has nothing to show', async () => {
    const singular = ['buy_title', 'buy_price', 'buy_picker', 'buy_purchase']
    await publishStory('hearth-mug', [
      ...[...singular, ...singular].map((type) => editor.block(type, {})),
      editor.block('buy_metafield', { metafield: 'custom.absent' }),
      editor.block('buy_metafield', { metafield: 'custom.absent', owner: 'variant' }),
      editor.block('buy_dialog', { label: 'Empty', metafield: 'custom.absent' }),
      editor.block('buy_dialog', {
        label: 'Material',
        metafield: 'custom.material',
        body: dast(paragraph('Unused')),
      }),
    ])
    const { buyBox } = await viewOf(shop, '/products/hearth-mug')
    expect(buyBox.map(({ type }) => type)).toEqual([...singular, 'buy_dialog'])
    expect(buyBox.at(-1).data).toMatchObject({
      body: null,
      values: [{ text: expect.stringMatching(/stoneware/i) }],
    })
  })

  it('still sells when its metafields and complementary products cannot be read', async () => {
    await shop.purge()
    await shop.setFaults({ shopify: { status: 400, operation: 'ProductMetafields|Complementary' } })
    const types = await typesOf('faceted-vase').finally(() => shop.setFaults({}))
    expect(types).toContain('buy_purchase')
    expect(types).not.toContain('buy_metafield')
    expect(types).not.toContain('buy_complementary')
  })
})

/** The validators, without these models and blocks among those that a field accepts. */
function withoutTypes(validators: object, ids: string[]) {
  return JSON.parse(JSON.stringify(validators), (key, value) =>
    key === 'item_types' ? value.filter((id) => !ids.includes(id)) : value,
  )
}

/** Publishes each of the model's records again, without blocks of these types. */
async function removeBlocks(model: string, ids: string[]) {
  const { cma } = shop
  const typeIds = Object.fromEntries(ids.map((id) => [id, id]))
  const keys = (await cma.fields.list(model)).map(({ api_key: key }) => key)
  for await (const record of cma.items.listPagedIterator({
    filter: { type: model },
    nested: true,
  })) {
    const fields = Object.fromEntries(keys.map((key) => [key, record[key]]))
    const [kept] = withoutSiteOwned([{ model, name: record.id, fields }], new Set(ids), typeIds)
    if (JSON.stringify(kept.fields) === JSON.stringify(fields)) continue
    await cma.items.update(record.id, { ...kept.fields })
    await cma.items.publish(record.id)
  }
}

/** Takes every model, block and field that the first release lacked out of the project. */
async function undoSetup() {
  const { cma } = shop
  const schema = schemaOfRelease()
  const itemTypes = await cma.itemTypes.list()
  const addedIds = itemTypes
    .filter(({ api_key: key }) => !schema.getType(recordTypeOf(key)))
    .map(({ id }) => id)

  async function undoField(owner: string, field: ApiTypes.Field) {
    const type = schema.getType(recordTypeOf(owner))
    const validators = withoutTypes(field.validators, addedIds)
    const acceptsAdded = JSON.stringify(validators) !== JSON.stringify(field.validators)
    const isAdded = isObjectType(type)
      ? !(camelCase(field.api_key) in type.getFields())
      : acceptsAdded
    if (isAdded) await cma.fields.destroy(field)
    else if (acceptsAdded) await cma.fields.update(field, { validators })
  }

  for (const model of MODELS_WITH_BLOCKS) await removeBlocks(model, addedIds)
  // Each change is a job that the client waits a second for, so they are made together.
  await Promise.all(
    itemTypes.map(async (itemType) => {
      const fields = await cma.fields.list(itemType)
      await Promise.all(fields.map((field) => undoField(itemType.api_key, field)))
    }),
  )
  await Promise.all(addedIds.map((id) => cma.itemTypes.destroy(id)))

  // For a few seconds the site trusts a schema that it read halfway through.
  await vi.waitUntil(
    async () => {
      await shop.purge()
      const view = await viewOf(shop, '/products/morning-mug')
      return !view?.buyBox && view?.sections.length > 0
    },
    { timeout: 30_000, interval: 500 },
  )
  await shop.purge()
}

// It comes last, since it takes the project apart.
describe.skipIf(!hasRelease())('a site that has upgraded and not run `vetrina setup`', () => {
  beforeAll(undoSetup, 120_000)

  it.each([
    ['/', 'Quiet things'],
    ['/studio/care', '<details'],
    ['/collections/vases', 'Moon Jar'],
    ['/journal/brewing', '<table'],
    ['/de/products/moon-jar', 'Ein Zweig genügt'],
    ['/cart', 'Your cart is empty'],
  ])('shows %s, with its menu', async (path, words) => {
    const { status, text: html } = await get(shop, path)
    expect(status).toBe(200)
    expect(html).toContain(words)
    expect(html).toMatch(/href="(?:\/de)?\/(?:studio|werkstatt)"/)
  })

  it('has the standard column and its story’s sections, and sells', async () => {
    const view = await viewOf(shop, '/products/morning-mug')
    expect(view.buyBox).toBeUndefined()
    expect(view.sections.map(({ type }) => type)).toContain('image_feature')
    const { text: html } = await get(shop, '/products/morning-mug')
    expect(html).toMatch(/<h1[^>]*>Morning Mug<.*Add to cart/s)
    expect(html).not.toContain('value="shop_pay"')

    const shopper = new Visitor(shop)
    await shopper.cart({ action: 'add', variantId: await variantOf(shop, 'morning-mug') })
    expect((await shopper.get('/api/cart')).json.cart.lines).toHaveLength(1)
  })

  it('leaves out no block and no part of a page', () => {
    const sinceUndone = shop.output().split('lacks part of the model').slice(1).join()
    expect(sinceUndone).not.toBe('')
    expect(sinceUndone).not.toMatch(/A block was left out|TypeError/)
  })
})
