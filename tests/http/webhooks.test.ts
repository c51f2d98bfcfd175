import { createHmac } from 'node:crypto'
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import { editorOf } from '../support/cms'
import type { Editor } from '../support/cms'
import {
  get,
  productPayload,
  sendShopifyWebhook,
  unannouncedProduct,
  useShop,
  Visitor,
  waitingJobs,
} from '../support/http'
import { vetrina } from '../support/process'

const shop = useShop()
let editor: Editor
beforeAll(async () => {
  editor = await editorOf(shop)
  await vetrina(['sync'], { env: shop.env })
})

const at = (time: string) => `2026-12-01T${time}:00Z`
const send = (topic: string, payload: object | string, headers = {}) =>
  sendShopifyWebhook(shop, `products/${topic}`, payload, headers)
const recordsOf = async (id: number | string) =>
  expect
    .poll(() => waitingJobs(shop))
    .toBe(0)
    .then(() => editor.records('shopify_product', { gid: { eq: `gid://shopify/Product/${id}` } }))

describe("Shopify's product webhooks", () => {
  it('make one record when they come together, and twice', async () => {
    const id = await unannouncedProduct(shop, 'new-1')
    const payload = productPayload(id, 'Jug', at('10:00'))
    expect([
      ...(await Promise.all([send('create', payload), send('update', payload)])),
      await send('create', payload),
    ]).toEqual([200, 200, 200])
    expect(await recordsOf(id)).toMatchObject([{ title: 'Jug', state: 'active' }])
  })

  it('let the newer win when they come out of order', async () => {
    const id = await unannouncedProduct(shop, 'new-2')
    await send('update', productPayload(id, 'Tall jug', at('10:05')))
    await send('create', productPayload(id, 'Jug', at('10:00')))
    expect(await recordsOf(id)).toMatchObject([{ title: 'Tall jug' }])
  })

  it('are checked over their raw bytes', async () => {
    const id = await unannouncedProduct(shop, 'new-3')
    const body = JSON.stringify(productPayload(id, 'TITLE', at('10:00'))).replace(
      'TITLE',
      'a\\u2028b \\u0026 c\\/d é',
    )
    const signature = createHmac('sha256', shop.settings.NUXT_SHOPIFY_WEBHOOK_SECRET)
      .update(body)
      .digest('base64')
    expect(
      await send('create', body.replace('é', 'è'), { 'x-shopify-hmac-sha256': signature }),
    ).toBe(401)
    expect(await recordsOf(id)).toEqual([])
    expect(await send('create', body)).toBe(200)
    expect(await recordsOf(id)).toMatchObject([{ title: 'a\u2028b & c/d é' }])
  })

  it('write nothing for a stock count, yet remember its time', async () => {
    const id = await unannouncedProduct(shop, 'new-4')
    await send('create', productPayload(id, 'Bowl', at('10:00')))
    const [before] = await recordsOf(id)
    await send(
      'update',
      productPayload(id, 'Bowl', at('10:10'), {
        variants: [{ price: '10.00', inventory_quantity: 4 }],
      }),
    )
    await send('update', productPayload(id, 'Renamed and renamed back', at('10:05')))
    expect(await recordsOf(id)).toEqual([before])
  })

  it('mark a deletion for good', async () => {
    const id = await unannouncedProduct(shop, 'new-5')
    await send('create', productPayload(id, 'Dish', at('10:00')))
    await send('delete', { id })
    await send('update', productPayload(id, 'Late', at('11:00')))
    expect(await recordsOf(id)).toMatchObject([{ state: 'deleted' }])
  })

  it('spend no record on a deletion that came first, with an id too large for a number', async () => {
    const id = '788032119674292922'
    await send('delete', `{"id":${id}}`)
    await send('update', {
      ...productPayload(0, 'Late', at('11:00')),
      admin_graphql_api_id: `gid://shopify/Product/${id}`,
    })
    expect(await recordsOf(id)).toEqual([])
  })

  it('refuse another shop, an oversized or a broken body, and accept an unknown topic', async () => {
    expect([
      await send('delete', { id: 1 }, { 'x-shopify-shop-domain': 'other.myshopify.com' }),
      await send('update', 'x'.repeat(2_100_000)),
      await send('update', '{'),
      await sendShopifyWebhook(shop, 'orders/paid', {}),
    ]).toEqual([401, 413, 400, 200])
  })

  it('leave a redirect from each old handle, in every market', async () => {
    await shop.patchProduct('tall-mug', { handle: 'taller-mug' })
    await expect
      .poll(async () => (await get(shop, '/products/tall-mug?Glaze=Oat')).location)
      .toBe('/products/taller-mug?Glaze=Oat')
    await shop.patchProduct('taller-mug', { handle: 'tallest-mug' })
    await expect
      .poll(async () => (await get(shop, '/de/products/tall-mug')).location)
      .toBe('/de/products/tallest-mug')
  })

  it('keep a job that DatoCMS keeps refusing, until `vetrina jobs` retries it', async () => {
    const id = await unannouncedProduct(shop, 'new-7')
    await shop.cma.fields.update('shopify_product::title', { validators: { length: { max: 60 } } })
    await send('create', productPayload(id, 'Long '.repeat(20), at('10:00')))
    await expect.poll(async () => (await get(shop, '/api/health')).json.queue.failed).toBe(1)
    expect((await vetrina(['jobs'], { env: shop.env })).stdout).toMatch(
      new RegExp(`Product/${id} failed 3 times.*VALIDATION_LENGTH`, 's'),
    )
    await shop.cma.fields.update('shopify_product::title', { validators: {} })
    await vetrina(['jobs', '--retry'], { env: shop.env })
    expect(await recordsOf(id)).toHaveLength(1)
  })
})

describe("DatoCMS's webhooks", () => {
  const redirects = async () =>
    Object.fromEntries(
      (await editor.records('redirect'))
        .filter(({ source }) => /^\/(?:studio|atelier|workshop)/.test(String(source)))
        .map(({ source, target }) => [source, target]),
    )
  const rename = async (id: string, en: string, de: string) =>
    shop.cma.items.publish(await shop.cma.items.update(id, { slug: { en, de } }))

  it('redirect a moved page and its descendants, with no chain and none that hides a live page', async () => {
    const { id } = await editor.bySlug('page', 'studio')
    const moves = (to: string, ...from: string[]) =>
      Object.fromEntries(
        from.flatMap((old) =>
          ['', '/care', '/firing', '/glazes'].map((child) => [old + child, to + child]),
        ),
      )
    await rename(id, 'atelier', 'werkstatt')
    await expect.poll(redirects).toEqual(moves('/atelier', '/studio'))
    await rename(id, 'workshop', 'werkstatt')
    await expect.poll(redirects).toEqual(moves('/workshop', '/studio', '/atelier'))
    await rename(id, 'studio', 'werkstatt')
    await expect.poll(redirects).toEqual(moves('/studio', '/workshop', '/atelier'))
    await expect
      .poll(async () => (await get(shop, '/en-jp/atelier/care')).location)
      .toBe('/en-jp/studio/care')
  })

  it('redirect an article in the locale that moved, and ask for one crawl for many publications', async () => {
    const triggers = async () => (await shop.cma.searchIndexes.list())[0].meta?.triggers ?? 0
    await expect.poll(() => waitingJobs(shop)).toBe(0)
    const [before, { id }] = [await triggers(), await editor.bySlug('article', 'brewing')]
    await rename(id, 'brewing', 'tee')
    await Promise.all(['x', 'y', 'z'].map((slug) => editor.page(slug)))
    await expect
      .poll(async () => (await get(shop, '/de/journal/aufguss')).location)
      .toBe('/de/journal/tee')
    await expect.poll(() => waitingJobs(shop)).toBe(0)
    expect(await triggers()).toBe(before + 1)
  })

  it('ignore another environment, and refuse a wrong token', async () => {
    const post = (token: string) =>
      new Visitor(shop).post(
        '/api/webhooks/datocms',
        {
          environment: 'fork',
          is_environment_primary: false,
          entity_type: 'item',
          event_type: 'publish',
        },
        { authorization: `Bearer ${token}` },
      )
    expect([
      (await post(shop.settings.NUXT_DATOCMS_WEBHOOK_SECRET)).json,
      (await post('wrong')).status,
    ]).toEqual([{ handled: false }, 401])
  })

  it('are not needed to cancel a scheduled unpublishing of the settings', async () => {
    const [[{ id }], [webhook]] = [
      await editor.records('site_setting'),
      await shop.cma.webhooks.list(),
    ]
    await shop.cma.webhooks.update(webhook.id, { enabled: false })
    await shop.cma.scheduledUnpublishing.create(id, {
      unpublishing_scheduled_at: '2098-01-01T00:00:00Z',
    })
    await shop.purge().then(() => get(shop, '/'))
    await expect
      .poll(async () => (await shop.cma.items.find(id)).meta.unpublishing_scheduled_at)
      .toBeNull()
    await shop.cma.webhooks.update(webhook.id, { enabled: true })
  })

  it('cancel a scheduled unpublishing of the settings, and the site stays up if they go anyway', async () => {
    const [{ id }] = await editor.records('site_setting')
    await shop.cma.scheduledUnpublishing.create(id, {
      unpublishing_scheduled_at: '2099-01-01T00:00:00Z',
    })
    await expect
      .poll(async () => (await shop.cma.items.find(id)).meta.unpublishing_scheduled_at)
      .toBeNull()
    await shop.cma.items.unpublish(id)
    onTestFinished(async () => void (await shop.cma.items.publish(id)))
    await expect
      .poll(() => get(shop, '/'))
      .toMatchObject({ status: 200, text: expect.stringContaining('New in the shop') })
  })
})
