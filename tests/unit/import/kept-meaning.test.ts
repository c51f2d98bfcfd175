import { describe, expect, it } from 'vitest'
import { buildDraft } from '#vetrina/cli/import/draft'
import type { Draft } from '#vetrina/cli/import/draft'
import { convertHtml } from '#vetrina/cli/import/html/convert'
import type { Conversion } from '#vetrina/cli/import/html/convert'
import { toSources } from '#vetrina/cli/import/sources'

const STORE_URL = 'https://shop.example'

function convert(html: string): Promise<Conversion> {
  return convertHtml(html, { baseUrl: STORE_URL })
}

function wordsOf({ document }: Conversion): string {
  const spans = JSON.stringify(document).matchAll(/"value":"([^"]*)"/g)
  return [...spans].map(([, value]) => value).join('')
}

describe('numbers', () => {
  it.each([
    ['10<sup>3</sup>', '10³'],
    ['$19<sup>99</sup>', '$19⁹⁹'],
    ['H<sub>2</sub>O', 'H₂O'],
    ['1<sup>st</sup>', '1st'],
  ])('%s reads %s', async (html, words) => {
    const conversion = await convert(html)
    expect(wordsOf(conversion)).toBe(words)
    expect(conversion.losses).toEqual([])
  })

  it('are listed where they cannot stay raised', async () => {
    const conversion = await convert('2<sup>n+1</sup>')
    expect(wordsOf(conversion)).toBe('2n+1')
    expect(conversion.losses).toEqual(['The raised or lowered "n+1" became ordinary text.'])
  })

  it('are listed where a list is numbered anew', async () => {
    const { losses } = await convert('<ol start="1"><li>A</li></ol><ol start="4"><li>B</li></ol>')
    expect(losses).toEqual(['A list that began at 4 now begins at 1.'])
  })
})

describe('pictures', () => {
  it.each([
    ['<img data-src="/mug_{width}x.jpg?v=1" src="/blank.gif">', ['/mug.jpg?v=1']],
    ['<img srcset="/small.jpg 400w, /large.jpg 800w">', ['/large.jpg']],
    ['<img data-src="/mug.jpg"><noscript><img src="/mug.jpg"></noscript>', ['/mug.jpg']],
    ['<img src="/mug.jpg"><noscript><img src="/jug.jpg"></noscript>', ['/mug.jpg', '/jug.jpg']],
  ])('%s has %j', async (html, paths) => {
    const { embeds } = await convert(html)
    expect(embeds).toMatchObject(paths.map((path) => ({ url: STORE_URL + path })))
  })
})

describe('a search description', () => {
  function draftWith(description: string): Promise<Draft> {
    const page = {
      id: 'gid://shopify/Page/1',
      handle: 'about',
      title: 'About',
      html: '',
      publishedAt: '2020-01-01T00:00:00Z',
      seo: { title: null, description },
    }
    const [source] = toSources(new Map([['en', [page]]]))
    const itemTypeIds = {
      page: '1',
      article: '2',
      author: '3',
      topic: '4',
      prose: '5',
      picture: '6',
      table: '7',
      video: '8',
    }
    return buildDraft(
      { source: source!, slugs: { en: 'about' }, groups: [], losses: [] },
      {
        itemTypeIds,
        storeUrl: STORE_URL,
        timeZone: 'UTC',
        rewriteLink: (href) => href,
        upload: async () => ({ id: 'upload' }),
      },
    )
  }

  it.each([
    [320, []],
    [321, ['Its search description was cut to 320 characters.']],
  ])('of %i characters fits into the SEO field', async (length, expectedLosses) => {
    const { fields, losses } = await draftWith('🫖'.repeat(length))
    expect(fields.seo).toEqual({ en: { title: null, description: '🫖'.repeat(320) } })
    expect(losses).toEqual(expectedLosses)
  })
})
