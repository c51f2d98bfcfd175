import { cpSync, readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { chromium, expect as expectInBrowser } from '@playwright/test'
import { afterAll, beforeAll, describe, expect, inject, it, onTestFinished, vi } from 'vitest'
import { frameFields } from '../../cms/models/frame'
import { CHROMIUM_FLAGS, findChromium } from '../support/chromium'
import { editorOf } from '../support/cms'
import { callbackFrom } from '../support/customers'
import { get, variantOf, viewOf, Visitor, waitingJobs } from '../support/http'
import { launch, temporaryFolder } from '../support/process'
import { checkOutRelease } from '../support/release'
import { startShop } from '../support/shop'
import type { Shop } from '../support/shop'
import { siteAt, succeeding } from '../support/sites'

const COPIED_FOLDERS = ['components', 'pages', 'composables']

const site = siteAt(join(temporaryFolder(), 'old-shop'))
let shop: Shop
let stored: Awaited<ReturnType<typeof useTheRelease>>

/** As the release's guide said: the same paths, and Vetrina's other modules from `#vetrina/…`. */
function copyEverything(release: string) {
  for (const folder of COPIED_FOLDERS) {
    cpSync(join(release, folder), join(site.folder, folder), { recursive: true })
    for (const name of readdirSync(join(site.folder, folder), { recursive: true })) {
      const path = join(folder, String(name))
      if (statSync(join(site.folder, path)).isDirectory()) continue
      site.write(path, site.read(path).replace(/'(?:\.\.\/)+stores\//, "'#vetrina/stores/"))
    }
  }
}

async function makeSiteWithTheRelease() {
  const release = checkOutRelease()
  const command = [join(release, 'bin/vetrina.js'), 'init', site.folder]
  await succeeding(launch(process.execPath, command, { cwd: release }).finished)
  await site.npm('install')
  await site.vetrina(['add', 'block', 'form'])
  await site.vetrina(['schema'])
  copyEverything(release)
}

/** Leaves something in each stored format. */
async function useTheRelease(old: Shop) {
  const editor = await editorOf(old)
  await site.vetrina(['sync'], old.env)
  await editor.page('contact', [editor.block('form', { heading: 'Write to us' })])
  await editor.draft('page', { title: { en: 'Unseen' }, slug: { en: 'unseen' } })

  const customer = new Visitor(old)
  const signInUrl = (await customer.get('/account')).location!
  await customer.get(await callbackFrom(old, signInUrl, 'old@example.com'))
  await customer.cart({ action: 'add', variantId: await variantOf(old, 'care-wax') })
  await new Visitor(old).submit((await customer.get('/api/checkout')).location!, {})

  const shopper = new Visitor(old)
  await shopper.get('/discount/WELCOME10?utm_source=letter')
  await shopper.cart({ action: 'add', variantId: await variantOf(old, 'tea-cup'), quantity: 2 })
  await shopper.cart({ action: 'note', note: 'Ring twice' })
  shopper.cookies.set('consent', '1.1.0')
  const { cart } = (await shopper.get('/api/cart')).json

  const previewer = new Visitor(old)
  await previewer.get(`/api/draft-mode/enable?token=${old.settings.NUXT_DATOCMS_DRAFT_KEY}`)

  await vi.waitUntil(async () => (await waitingJobs(old)) === 0, { timeout: 60_000, interval: 250 })
  const records = await old.cma.items.list({ version: 'current', page: { limit: 500 } })

  // A job that is still waiting when the release stops.
  await old.setFaults({ datocms: { status: 503 } })
  await old.patchProduct('bud-vase', { title: 'Vase from before' })
  expect(await waitingJobs(old)).toBeGreaterThan(0)
  return { records, customer, shopper, cart, previewer }
}

beforeAll(async () => {
  await makeSiteWithTheRelease()
  const old = await startShop({ cwd: site.folder })
  stored = await useTheRelease(old).finally(() => old.stop())

  await site.npm('install', inject('tarball'))
  expect(site.read('node_modules/vetrina/kit/server.ts')).toContain('defineView')
  shop = await startShop({ cwd: site.folder, dataDir: old.dataDir, env: old.ports })
})
afterAll(() => shop?.stop())

describe('a site that copied every component, page and composable of the first release', () => {
  it.each([
    ['/', 'Quiet things'],
    ['/de/werkstatt/glasuren', 'Glasuren'],
    ['/collections', 'Vases'],
    ['/collections/all?filter.v.availability=1', 'Morning Mug'],
    ['/products/morning-mug', 'Add to cart'],
    ['/search?q=teapot', 'Round Teapot'],
    ['/journal', '/journal/brewing'],
    ['/journal/brewing', 'rel="author"'],
    ['/journal/topics/making', 'Making'],
    ['/cart', 'Your cart is empty'],
  ])('shows %s', async (path, text) => {
    expect(await get(shop, path)).toMatchObject({
      status: 200,
      text: expect.stringContaining(text),
    })
  })

  it('keeps its own block named form, and that block’s content', async () => {
    expect((await get(shop, '/contact')).text).toMatch(/<h2[^>]*>Write to us<\/h2>/)
    const fields = (await shop.cma.fields.list('form')).map(({ api_key: key }) => key)
    expect(fields.sort()).toEqual(['heading', 'text', ...Object.keys(frameFields)].sort())
  })

  it('keeps the cart’s page private', async () => {
    expect((await get(shop, '/cart')).headers.get('cache-control')).toBe('private, no-store')
  })

  it('sells in a browser', async () => {
    const browser = await chromium.launch({ executablePath: findChromium(), args: CHROMIUM_FLAGS })
    onTestFinished(() => browser.close())
    const page = await browser.newPage({ baseURL: shop.url })
    const errors: string[] = []
    page.on('pageerror', (error) => errors.push(String(error.stack)))
    const patiently = expectInBrowser.configure({ timeout: 30_000 })

    await page.goto('/collections/all')
    await page.waitForFunction(() => window.useNuxtApp?.().isHydrating === false)
    await page.getByRole('link', { name: 'Morning Mug', exact: true }).click()
    const glazes = page.getByRole('group', { name: 'Glaze', exact: true })
    await glazes.getByRole('link', { name: 'Chalk' }).click()
    await patiently(page).toHaveURL(/Glaze=Chalk/)
    await page.getByRole('button', { name: 'Add to cart' }).click()
    const drawer = page.getByRole('dialog', { name: 'Cart' })
    await patiently(drawer.getByRole('status')).toContainText('in your cart')
    await patiently(drawer).toContainText('Chalk')
    await drawer.getByRole('link', { name: 'Checkout' }).click()
    await page.getByRole('button', { name: 'Place order' }).click()
    await patiently(page.getByRole('heading', { name: 'Thank you' })).toBeVisible()
    expect(errors).toEqual([])
  })
})

describe('what the first release stored', () => {
  it('keeps every record, and editors’ records as they were', async () => {
    const now = await shop.cma.items.list({ version: 'current', page: { limit: 500 } })
    const byId = new Map(now.map((record) => [record.id, record]))
    expect(stored.records.length).toBeGreaterThan(50)
    expect(stored.records.filter(({ id }) => !byId.has(id))).toEqual([])
    const untouched = stored.records.filter(({ gid }) => !gid)
    for (const { meta: _, ...record } of untouched)
      expect(byId.get(record.id)).toMatchObject(record)
  })

  it('opens a shopper’s cart, with its code, note, campaign and consent', async () => {
    expect((await stored.shopper.get('/api/cart')).json.cart).toMatchObject(stored.cart)
    expect(stored.cart).toMatchObject({ totalQuantity: 2, note: 'Ring twice' })
    const checkout = new URL((await stored.shopper.get('/api/checkout')).location!)
    expect(checkout.searchParams.get('utm_source')).toBe('letter')
    expect(checkout.searchParams.has('_cs')).toBe(true)
  })

  it('keeps a customer signed in, with their order', async () => {
    const { orders } = (await stored.customer.get('/api/views/account')).json.view
    expect(orders).toHaveLength(1)
    expect((await stored.customer.get(orders[0].to)).text).toContain('Care Wax')
  })

  it('keeps an editor in draft mode', async () => {
    expect((await stored.previewer.get('/unseen')).status).toBe(200)
    expect((await get(shop, '/unseen')).status).toBe(404)
  })

  it('runs the job that was waiting, and keeps the catalog’s edit', async () => {
    const editor = await editorOf(shop)
    await expect
      .poll(async () => (await editor.mirrorOf('bud-vase')).title)
      .toBe('Vase from before')
    expect((await viewOf(shop, '/products/bud-vase')).choice.title).toBe('Vase from before')
  })
})
