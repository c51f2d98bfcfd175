import { execFileSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { chromium, expect as expectInBrowser } from '@playwright/test'
import { beforeAll, expect, inject, it, onTestFinished } from 'vitest'
import { CHROMIUM_FLAGS, findChromium } from '../support/chromium'
import { viewOf } from '../support/http'
import { launch, root, temporaryFolder } from '../support/process'
import { sharedCatalog, startShop } from '../support/shop'
import { siteAt, succeeding } from '../support/sites'

const example = join(root, 'examples/jeweller')
const files = execFileSync('git', ['ls-files'], { cwd: example, encoding: 'utf8' })
  .trim()
  .split('\n')
const site = siteAt(temporaryFolder())
const catalog = sharedCatalog('jewelery.csv') ?? join(example, 'catalog.csv')

beforeAll(async () => {
  for (const file of files) site.write(file, readFileSync(join(example, file), 'utf8'))
  site.edit('package.json', 'file:../..', `file:${inject('tarball')}`)
  await site.npm('install')
  await site.vetrina(['schema'])
})

it('the jeweller imports only the kit, and replaces no component, page or block file', () => {
  const code = files.filter((file) => /\.(?:ts|vue)$/.test(file)).map(site.read)
  const imported = new Set(code.join('\n').match(/(?<=from ')(?:#|vetrina)[^']*/g))
  expect([...imported].sort()).toEqual(
    ['app', 'cms', 'server', 'testing'].map((name) => `#vetrina/kit/${name}`),
  )
  const replaced = files.filter((file) => file.includes('/') && existsSync(join(root, file)))
  expect(replaced).toEqual([])
})

it('the jeweller passes its type check', async () => {
  await expect(site.npm('run', 'typecheck')).resolves.toContain('nuxt typecheck')
})

it('the jeweller passes its own tests', async () => {
  const run = launch('npm', ['test'], {
    cwd: site.folder,
    env: { CATALOG: catalog, NO_COLOR: '1' },
  })
  expect(await succeeding(run.finished)).toMatch(/Tests\s+\d+ passed \(/)
})

it('the jeweller sells an engraved piece in a browser, with its ratings service absent', async () => {
  const shop = await startShop({ cwd: site.folder, catalog })
  onTestFinished(async () => void (await shop.stop()))
  const browser = await chromium.launch({ executablePath: findChromium(), args: CHROMIUM_FLAGS })
  onTestFinished(() => browser.close())
  const page = await browser.newPage({ baseURL: shop.url })
  const patiently = expectInBrowser.configure({ timeout: 30_000 })
  const [{ handle }] = (await viewOf(shop, '/collections/all', 'uk')).listing.products

  await page.goto(`/products/${handle}`)
  await page.waitForFunction(() => window.useNuxtApp?.().isHydrating === false)
  await page.getByRole('textbox', { name: /Engraving/ }).fill('For ever <3')
  await page.getByRole('button', { name: 'Add to bag' }).click()
  const drawer = page.getByRole('dialog', { name: 'Cart' })
  await patiently(drawer.getByRole('status')).toContainText('in your cart')
  await patiently(drawer).toContainText('For ever <3')
  await drawer.getByText('Checkout', { exact: true }).click()
  await patiently(page.getByRole('button', { name: 'Place order' })).toBeVisible()
  await patiently(page.getByText('For ever <3')).toBeVisible()
})
