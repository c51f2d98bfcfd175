import { once } from 'node:events'
import { createServer, request } from 'node:http'
import type { Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import sharp from 'sharp'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { editorOf } from '../support/cms'
import type { Editor } from '../../testing/editor'
import { launchVetrina } from '../../testing/process'
import { get, useShop, viewOf } from '../support/http'
import { vetrina } from '../support/process'

const shop = useShop()
const picture = await sharp({ create: { width: 40, height: 30, channels: 3, background: 'teal' } })
  .png()
  .toBuffer()

/** Until this is false, a request for `/stall.png` gets no answer. */
let stalls = true
const pictures = createServer(({ url }, response) => {
  if (url === '/gone.png') return response.writeHead(404).end()
  if (url === '/stall.png' && stalls) return pictures.emit('stalled')
  response.end(picture)
})

let editor: Editor
let picturesUrl: string

async function listen(server: Server): Promise<string> {
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`
}

async function writeThemeContent(): Promise<void> {
  const add = (kind: string, fields: object): Promise<unknown> => shop.control('POST', kind, fields)
  await add('blogs', {
    handle: 'recipes',
    title: 'Recipes',
    translations: { DE: { handle: 'rezepte' } },
  })
  await add('articles', {
    handle: 'spring',
    title: 'Spring at the kiln',
    publishedAt: '2021-03-02T03:00:00Z',
    author: { name: 'Zoë Fictional', bio: 'A fictional potter.' },
    tags: ['Kiln & Fire', 'Seasons'],
    excerpt: '<p>The first firing.</p>',
    seoTitle: 'Spring firing',
    image: { url: `${picturesUrl}/cover.png`, alt: 'A kiln' },
    body: `<div>Opening words</div><a href="/products/morning-mug"><img src="${picturesUrl}/copy.png" alt="Mug"></a>
      <img src="${picturesUrl}/gone.png" alt="Lost shelf"><iframe src="https://www.youtube.com/embed/abc"></iframe>
      <table><tr><th>Cone<th>Heat<tr><td>Six<td>1222</table>`,
    translations: { DE: { handle: 'fruehling', title: 'Frühling am Ofen' } },
  })
  await add('articles', {
    blog: 'recipes',
    handle: 'spring',
    title: 'Spring soup',
    publishedAt: '2022-04-01T12:00:00Z',
    tags: ['Seasons', 'Soup'],
    body: `<p>Wild garlic</p><img src="${picturesUrl}/stall.png">`,
    translations: { DE: { handle: 'suppe' } },
  })
  await add('pages', { handle: 'search', title: 'Finding us', body: '<p>Up the hill</p>' })
  await add('pages', { handle: 'care', title: 'Old care', body: '<p>Old advice</p>' })
  await add('pages', {
    handle: 'atlas',
    title: 'Atlas',
    body: `<img src="${picturesUrl}/a.png">`.repeat(501),
  })
  await add('pages', { handle: 'epic', title: 'Epic', body: `<p>${'Clay. '.repeat(60_000)}</p>` })
}

beforeAll(async () => {
  picturesUrl = await listen(pictures)
  editor = await editorOf(shop)
  await writeThemeContent()
})

afterAll(() => {
  pictures.closeAllConnections()
  pictures.close()
})

/** Runs the command through a relay, which tells its writes from those of the site's jobs. */
async function runImport(...flags: string[]): Promise<{ output: string; writes: string[] }> {
  const writes: string[] = []
  const relay = createServer((incoming, response) => {
    const { method, url, headers } = incoming
    if (method !== 'GET') writes.push(`${method} ${url}`)
    const outgoing = request(`${shop.settings.NUXT_DATOCMS_CMA_URL}${url}`, { method, headers })
    outgoing.on('response', (reply) => {
      response.writeHead(reply.statusCode ?? 502, reply.headers)
      reply.pipe(response)
    })
    incoming.pipe(outgoing)
  })
  // On a busy machine, an idle connection could be closed just as the command uses it again.
  relay.keepAliveTimeout = 0
  const env = { ...shop.env, ...shop.settings, NUXT_DATOCMS_CMA_URL: await listen(relay) }
  const { code, stdout, stderr } = await vetrina(['import', ...flags], { env })
  relay.close()
  expect(code, stdout + stderr).toBe(0)
  return { output: stdout, writes }
}

async function record(model: string, slug: string) {
  const found = await editor.bySlug(model, slug)
  if (!found) throw new Error(`No ${model} has the slug ${slug}.`)
  return found
}

async function expectMove(from: string, to: string): Promise<void> {
  await expect.poll(async () => (await get(shop, from)).location).toBe(to)
}

async function titlesAt(path: string): Promise<string[]> {
  const { articles } = await viewOf(shop, path)
  return articles.map(({ title }: { title: string }) => title)
}

const sitemap = async (): Promise<string> => (await get(shop, '/sitemap-content-us-1.xml')).text

describe("a theme's content", () => {
  it('moves to the CMS without loss, through a kill, and old addresses follow it', async () => {
    // The demo's articles would give the journal topics of their own.
    for (const article of await editor.records('article')) {
      if (article.meta.status !== 'draft')
        await shop.cma.items.unpublish(article, undefined, { recursive: true })
    }
    const uploadsBefore = await shop.cma.uploads.list({ page: { limit: 500 } })

    const dryRun = await runImport('--dry-run')
    expect(dryRun.writes).toEqual([])
    expect(dryRun.output).toContain(
      'would import: /blogs/news/spring, "Spring at the kiln" (en, de)',
    )
    expect(dryRun.output).toContain('would import: /blogs/recipes/spring, "Spring soup" (en)')

    const killed = launchVetrina(['import'], { env: shop.env })
    await once(pictures, 'stalled')
    await killed.stop('SIGKILL')
    stalls = false

    const { output, writes } = await runImport()
    expect(writes).toContain('POST /items')
    expect(output).toContain('1 imported before')
    expect(output).toContain('/pages/care: DatoCMS already has a record with the slug care.')
    expect(output).toContain('/pages/atlas: It needs 502 blocks, and DatoCMS allows 500')
    expect(output).toMatch(/\/pages\/epic: It needs \d+ KB, and DatoCMS allows 300 KB/)
    expect(output).toContain('gone.png was not copied: its server answered 404.')
    const uploads = await shop.cma.uploads.list({ page: { limit: 500 } })
    expect(uploads).toHaveLength(uploadsBefore.length + 1)

    const spring = await record('article', 'spring')
    const soup = await record('article', 'spring-recipes')
    expect(spring).toMatchObject({
      slug: { en: 'spring', de: 'fruehling' },
      excerpt: { en: 'The first firing.' },
      seo: { en: { title: 'Spring firing' } },
      cover: { alt: 'A kiln' },
      author: (await record('author', 'zoe-fictional')).id,
      published_on: '2021-03-01',
      meta: {
        status: 'draft',
        is_valid: true,
        first_published_at: expect.stringMatching(/^2021-03-02/),
      },
    })
    expect(soup.title).toEqual({ en: 'Spring soup' })

    // While they are drafts, Shopify's text is shown and their authors and topics are unlisted.
    await shop.purge()
    expect((await get(shop, '/blogs/news/spring')).text).toContain('Opening words')
    expect((await get(shop, '/blogs/news')).text).toContain('href="/blogs/news/spring"')
    expect(await titlesAt('/blogs/news')).toHaveLength(3)
    expect(await titlesAt('/blogs/news/tagged/kiln-fire')).toEqual(['Spring at the kiln'])
    expect(await titlesAt('/blogs/recipes/tagged/seasons+soup')).toEqual(['Spring soup'])
    expect((await viewOf(shop, '/journal')).topics).toEqual([])
    expect(await sitemap()).not.toMatch(/zoe-fictional|kiln-fire/)
    expect((await get(shop, '/journal/authors/zoe-fictional')).text).toContain('content="noindex"')

    await shop.cma.items.publish(spring)
    await expectMove('/blogs/news/spring?ref=1', '/journal/spring?ref=1')
    await expectMove('/de/blogs/news/fruehling', '/de/journal/fruehling')
    expect(await titlesAt('/blogs/news')).toHaveLength(3)
    await expectMove('/blogs/news/tagged/kiln-fire', '/journal/topics/kiln-fire')
    const { text: page } = await get(shop, '/journal/spring')
    for (const words of [
      'Opening words',
      'alt="Mug"',
      'Lost shelf',
      '1222',
      'embed/abc',
      'Zoë Fictional',
    ]) {
      expect(page).toContain(words)
    }
    expect((await get(shop, '/blogs/recipes/spring')).text).toContain('Wild garlic')
    expect((await get(shop, '/blogs/recipes/tagged/soup')).text).toContain('Spring soup')
    expect(await sitemap()).toContain('/journal/authors/zoe-fictional')
    expect(await sitemap()).toContain('/blogs/recipes/spring')
    expect(await sitemap()).not.toMatch(/\/blogs\/news\/spring|topics\/soup/)

    // An editor's changes stand, and the old addresses still find the records.
    await shop.cma.items.update(soup, { slug: { en: 'soup' }, title: { en: 'Green soup' } })
    await shop.cma.items.publish(soup.id)
    await shop.cma.items.publish(await record('page', 'search-page'))
    await shop.cma.items.destroy(await record('page', 'wholesale'))
    await expectMove('/de/blogs/rezepte/suppe', '/de/journal/soup')
    await expectMove('/blogs/recipes', '/journal')
    await shop.control('DELETE', 'articles/recipes/spring')
    await expectMove('/blogs/recipes/spring', '/journal/soup')
    await expectMove('/pages/search', '/search-page')
    expect((await get(shop, '/search-page')).text).toContain('Up the hill')

    const again = await runImport()
    expect(again.writes).toEqual([])
    expect(again.output).toContain('/pages/wholesale: It was imported, and has since been deleted.')
  }, 180_000)
})
