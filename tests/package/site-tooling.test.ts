import { existsSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import { dast, editorOf, paragraph } from '../support/cms'
import { playDockerfile } from '../support/dockerfile'
import { get } from '../support/http'
import { launch, root, temporaryFolder, vetrina } from '../support/process'
import { startDevelopment, startSandbox, startShop } from '../support/shop'
import { siteAt, succeeding } from '../support/sites'

const site = siteAt(join(temporaryFolder(), 'my-shop'))

beforeAll(async () => {
  await succeeding(vetrina(['init', site.folder]))
  await site.npm('install')
  await site.vetrina(['add', 'model', 'press_release'])
  await site.vetrina(['add', 'block', 'size_guide'])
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
