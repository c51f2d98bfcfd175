import { existsSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { chromium, expect as expectInBrowser } from '@playwright/test'
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import { CHROMIUM_FLAGS, findChromium } from '../support/chromium'
import { dast, editorOf, paragraph } from '../support/cms'
import { playDockerfile } from '../support/dockerfile'
import { get } from '../support/http'
import { launch, root, temporaryFolder, vetrina } from '../support/process'
import { startDevelopment, startSandbox, startShop } from '../support/shop'
import { siteAt, succeeding } from '../support/sites'

const site = siteAt(join(temporaryFolder(), 'my-shop'))

const FRAME_FIT = `<script setup lang="ts">
import type { DataOf } from '#vetrina/kit/app'
import type resolve from './resolve'

defineProps<{ block: DataOf<typeof resolve> }>()

const { choice } = usePurchase()
const formId = useAddFormId()
const riderHeight = computed(() => choice.value.variant?.metafields['custom.rider_height'])
</script>

<template>
  <div>
    <p v-if="riderHeight">For riders of {{ riderHeight }}</p>
    <label>
      {{ block.text }}
      <input :form="formId" name="properties[Inseam]" class="field" />
    </label>
  </div>
</template>
`

/** The guide's example of a block for the buy box, on a brand of its own. */
async function addFrameFit() {
  await site.vetrina(['add', 'block', 'frame_fit', '--product'])
  site.write('blocks/frame_fit/Block.vue', FRAME_FIT)
  site.edit(
    'vetrina.config.ts',
    'analytics: {},',
    "metafields: { variant: { 'custom.rider_height': 'single_line_text_field' } },",
  )
  site.edit('brand.css', /--radius: [^;]+/, '--radius: 7px')
}

beforeAll(async () => {
  await succeeding(vetrina(['init', site.folder]))
  await site.npm('install')
  await site.vetrina(['add', 'model', 'press_release'])
  await site.vetrina(['add', 'block', 'size_guide'])
  await addFrameFit()
  await site.vetrina(['schema'])
  const hero = readFileSync(join(root, 'blocks/hero/Block.vue'), 'utf8')
  site.write('blocks/hero/Block.vue', hero.replaceAll("'./", "'#vetrina/blocks/hero/"))
  site.write('components/shop/SiteFooter.vue', '<template><footer>Lost</footer></template>')
})

describe('a site made by init', () => {
  it('passes its type check, with a generated model and block, and one file of a block replaced', async () => {
    expect(await site.npm('run', 'typecheck')).not.toContain('error TS')
  })

  it("serves the brand's fonts in development, and lets them swap in", async () => {
    const shop = await startDevelopment({ cwd: site.folder })
    onTestFinished(async () => void (await shop.stop()))

    const { text: css } = await get(shop, '/_nuxt/brand.css?direct')
    expect(css).toContain('font-display: swap')
    const fontPath = /\/_nuxt\/[^'")]+\.woff2/.exec(css)?.[0]
    const font = await fetch(shop.url + fontPath)
    expect(font.headers.get('content-type')).toBe('font/woff2')
  })

  it('is told by a build of a file that replaces nothing', async () => {
    const { stderr } = await vetrina(['build', '--if-changed'], { cwd: site.folder })
    expect(stderr).toContain('Move it to components/site/SiteFooter.vue.')
  })

  it("lists and shows the generated model's records", async () => {
    const shop = await startShop({ cwd: site.folder })
    onTestFinished(async () => void (await shop.stop()))
    const editor = await editorOf(shop)
    await editor.publish('press_release', {
      title: { en: 'We have moved' },
      slug: { en: 'moved' },
      body: { en: dast(paragraph('Find us by the river.')) },
    })
    const textAt = async (path: string) => (await get(shop, path)).text
    await expect.poll(() => textAt('/press-releases')).toContain('href="/press-releases/moved"')
    await expect.poll(() => textAt('/press-releases/moved')).toContain('Find us by the river.')
  })

  it("sells through its own block, which follows the variant's metafield, and takes a form", async () => {
    const shop = await startShop({ cwd: site.folder })
    onTestFinished(async () => void (await shop.stop()))
    const riderHeight = (value: string) => [{ namespace: 'custom', key: 'rider_height', value }]
    await shop.patchProduct('morning-mug', {
      variantMetafields: { 'Moss / S': riderHeight('160 cm'), 'Moss / L': riderHeight('190 cm') },
    })
    const editor = await editorOf(shop)
    const buyBox = [
      editor.block('buy_title', {}),
      editor.block('buy_picker', {}),
      editor.block('frame_fit', { text: 'Your inseam' }),
      editor.block('buy_purchase', {}),
    ]
    const form = editor.block('form', {
      name: 'test_ride',
      questions: [editor.block('form_question', { key: 'day', label: 'Day of your test ride' })],
    })
    const product = await editor.mirrorOf('morning-mug')
    const [story] = await editor.records('product_story', { product: { eq: product.id } })
    if (story) await shop.cma.items.destroy(story)
    await editor.publish('product_story', {
      product: product.id,
      buy_box: { en: buyBox },
      sections: { en: [form] },
    })
    await expect
      .poll(async () => (await get(shop, '/products/morning-mug')).text)
      .toContain('Your inseam')

    const browser = await chromium.launch({ executablePath: findChromium(), args: CHROMIUM_FLAGS })
    onTestFinished(() => browser.close())
    const page = await browser.newPage({ baseURL: shop.url })
    const patiently = expectInBrowser.configure({ timeout: 30_000 })
    await page.goto('/products/morning-mug?Glaze=Moss&Size=S')
    await page.waitForFunction(() => window.useNuxtApp?.().isHydrating === false)
    await patiently(page.getByText('For riders of 160 cm')).toBeVisible()
    const inseam = page.getByRole('textbox', { name: 'Your inseam' })
    await patiently(inseam).toHaveCSS('border-radius', '7px')
    await inseam.fill('86 cm')
    await page.getByRole('link', { name: 'L', exact: true }).click()
    await patiently(page.getByText('For riders of 190 cm')).toBeVisible()
    await page.getByRole('button', { name: 'Add to cart' }).first().click()
    const drawer = page.getByRole('dialog', { name: 'Cart' })
    await patiently(drawer.getByRole('status')).toContainText('in your cart')
    await patiently(drawer).toContainText('86 cm')

    await drawer.getByRole('button', { name: 'Close' }).click()
    await page.getByRole('textbox', { name: 'Day of your test ride' }).fill('Saturday')
    await page.getByRole('button', { name: 'Send', exact: true }).click()
    await expect
      .poll(async () => JSON.stringify(await shop.control('GET', 'forms')))
      .toContain('"day":"Saturday"')
  })

  it('passes the tests that it was given', async () => {
    expect(stripVTControlCharacters(await site.npm('test'))).toMatch(/Tests\s+2 passed/)
  })

  it("serves and reports its health after its Dockerfile's steps, which copy no secret", async () => {
    site.write('.env.production', 'NUXT_SECRET=never-in-an-image')
    const image = await playDockerfile(site.folder)
    expect(existsSync(join(image.buildFolder, '.env.production'))).toBe(false)
    rmSync(image.buildFolder, { recursive: true })

    const sandbox = await startSandbox()
    onTestFinished(async () => void (await sandbox.stop()))
    const env = { ...sandbox.settings, ...image.env, PORT: sandbox.ports.PORT }
    const inImage = ([program, ...args]) => launch(program, args, { cwd: image.cwd, env })
    const checkHealth = async () => (await inImage(image.healthCheck).finished).code
    expect(await checkHealth()).toBe(1)

    const server = inImage(image.command)
    onTestFinished(async () => void (await server.stop()))
    await expect.poll(checkHealth).toBe(0)
    expect((await get(sandbox, '/products/morning-mug')).text).toContain('Add to cart')
  })
})
