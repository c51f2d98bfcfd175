import fc from 'fast-check'
import { describe, expect, it, onTestFinished } from 'vitest'
import { HEADER, largeCatalog, simple, toCsv, writeCatalog } from '../support/catalogs'
import { editorOf } from '../support/cms'
import { productPayload, sendShopifyWebhook, useShop, waitingJobs } from '../support/http'
import { vetrina } from '../support/process'
import { startSandbox, startShop } from '../support/shop'

it('500 webhooks, shuffled and duplicated, all take effect though the CMS is rate-limited and the site is killed midway', async () => {
  const handles = Array.from({ length: 50 }, (_, index) => `thing-${index}`)
  const sandbox = await startSandbox({
    catalog: writeCatalog(toCsv([HEADER, ...handles.map((handle) => simple(handle, handle))])),
  })
  onTestFinished(() => sandbox.stop())
  const editor = await editorOf(sandbox)
  await vetrina(['sync'], { env: sandbox.env })
  // Every third product takes its last title in a webhook that comes only once.
  const events: object[] = []
  for (const [index, handle] of handles.entries()) {
    const id = Number(
      (await sandbox.patchProduct(handle, { title: `${handle}, take 6`, webhook: false })).id
        .split('/')
        .pop(),
    )
    const takes = [1, 2, 3, 4, 5, 6].map((take) =>
      productPayload(
        id,
        `${handle}, take ${take}`,
        new Date(Date.now() - (10 - take) * 1000).toISOString(),
        { handle },
      ),
    )
    events.push(...takes, ...(index % 3 ? takes.slice(2) : takes.slice(0, 4)))
  }
  const [shuffled] = fc.sample(fc.shuffledSubarray(events, { minLength: 500 }), {
    seed: 9,
    numRuns: 1,
  })

  const options = {
    env: { ...sandbox.settings, PORT: sandbox.ports.PORT, LOG_LEVEL: 'warn' },
    dataDir: sandbox.dataDir,
  }
  let site = await startShop(options)
  await sandbox.setFaults({ datocms: { rateLimit: true } })
  const deliver = async (batch: object[]) => {
    const statuses = await Promise.all(
      batch.map((event) => sendShopifyWebhook(site, 'products/update', event).catch(() => 0)),
    )
    return batch.filter((_, index) => statuses[index] !== 200)
  }
  expect(await deliver(shuffled.slice(0, 240))).toEqual([])
  expect(await waitingJobs(site), 'jobs are waiting when it is killed').toBeGreaterThan(0)
  const inFlight = deliver(shuffled.slice(240, 280))
  await site.killSite()
  const unacknowledged = await inFlight

  site = await startShop(options)
  onTestFinished(() => site.stop())
  expect(await deliver([...unacknowledged, ...shuffled.slice(280)])).toEqual([])
  await expect.poll(() => waitingJobs(site), { timeout: 150_000, interval: 500 }).toBe(0)
  await sandbox.setFaults({})
  expect((await editor.records('shopify_product')).map(({ title }) => title).sort()).toEqual(
    handles.map((handle) => `${handle}, take 6`).sort(),
  )
}, 240_000)

describe('vetrina sync', () => {
  const shop = useShop({ catalog: largeCatalog() })
  const sync = (...flags: string[]) => vetrina(['sync', ...flags], { env: shop.env })
  const mirror = async () => (await editorOf(shop)).records('shopify_product')

  it('mirrors the catalog, and writes nothing the second time', async () => {
    await sync()
    const before = await mirror()
    expect([before.length, (await sync()).stdout]).toEqual([
      277,
      expect.stringContaining('277 products, 0 to write'),
    ])
    expect(await mirror()).toEqual(before)
  })

  it('waits while Shopify throttles it', async () => {
    await shop.setFaults({ shopify: { status: 429 } })
    const before = (await shop.stats()).shopify.requests
    const run = sync()
    await expect
      .poll(async () => (await shop.stats()).shopify.requests - before)
      .toBeGreaterThanOrEqual(3)
    await shop.setFaults({})
    expect(await run).toMatchObject({ code: 0, stdout: expect.stringContaining('277 products') })
  })

  it('marks what it cannot see as unavailable, but not in a dry run or after a failed listing', async () => {
    const state = async () => (await (await editorOf(shop)).mirrorOf('item-20')).state
    await sync()
    const { title } = await shop.patchProduct('item-20', { status: 'draft', webhook: false })
    onTestFinished(() => shop.patchProduct('item-20', { status: 'active', webhook: false }))
    expect((await sync('--dry-run')).stdout).toContain(`would mark unavailable: ${title}`)
    await shop.setFaults({ shopify: { status: 500 } })
    expect(await sync()).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('Nothing was written'),
    })
    expect(await state()).toBe('active')
    await shop.setFaults({})
    await sync()
    expect(await state()).toBe('unavailable')
  })
})

it('mirrors only the products with NUXT_MIRROR_TAG, by sync and by webhook', async () => {
  // The demo content links, and so mirrors, the first few products whatever their tags.
  const linked = Array.from({ length: 40 }, (_, index) => [
    ...simple(`a-${index}`, `A ${index}`),
    '',
  ])
  const rows = [
    ...linked,
    [...simple('tagged', 'Tagged'), 'cms'],
    [...simple('plain', 'Plain'), ''],
    [...simple('later', 'Later'), 'other'],
  ]
  const shop = await startShop({
    catalog: writeCatalog(toCsv([[...HEADER, 'Tags'], ...rows])),
    env: { NUXT_MIRROR_TAG: 'cms' },
  })
  onTestFinished(() => shop.stop())
  const mirrored = async () =>
    (await (await editorOf(shop)).records('shopify_product'))
      .map(({ handle }) => handle)
      .filter((handle) => !handle.startsWith('a-'))
      .sort()
  await vetrina(['sync'], { env: shop.env })
  expect(await mirrored()).toEqual(['tagged'])
  await shop.patchProduct('plain', { title: 'Still plain' })
  await shop.patchProduct('later', { tags: ['cms'] })
  await expect.poll(mirrored).toEqual(['later', 'tagged'])
})
