import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import { get } from '../support/http'
import { root, temporaryFolder, vetrina } from '../support/process'
import { startDevelopment } from '../support/shop'
import { siteAt, succeeding } from '../support/sites'

const site = siteAt(join(temporaryFolder(), 'my-shop'))

beforeAll(async () => {
  await succeeding(vetrina(['init', site.folder]))
  await site.npm('install')
})

describe('a site made by init', () => {
  it('passes its type check, with one file of a block replaced', async () => {
    const hero = readFileSync(join(root, 'blocks/hero/Block.vue'), 'utf8')
    site.write('blocks/hero/Block.vue', hero.replaceAll("'./", "'#vetrina/blocks/hero/"))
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
    site.write('components/shop/SiteFooter.vue', '<template><footer>Lost</footer></template>')
    const { stderr } = await vetrina(['build'], { cwd: site.folder })
    expect(stderr).toContain('Move it to components/site/SiteFooter.vue.')
  })
})
