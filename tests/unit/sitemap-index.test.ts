import { expect, it, vi } from 'vitest'
import { publishedPaths, publishedRecords } from '#vetrina/server/lib/content/published'
import type { PublishedPath, PublishedRecords } from '#vetrina/server/lib/content/published'
import { createScope, runInScope } from '#vetrina/server/lib/scope'
import { sitemapIndex } from '#vetrina/server/lib/seo/sitemap'

vi.mock('#vetrina/server/lib/content/published')
vi.mock('#vetrina/server/lib/commerce/online-store', () => ({ shopWritings: async () => [] }))
vi.mock('#vetrina/server/lib/commerce/shop', () => ({
  shopSummary: async () => ({ policies: [] }),
}))
vi.mock('#vetrina/server/lib/commerce/sitemap', () => ({ sitemapSize: async () => 0 }))
vi.mock('#vetrina/server/lib/seo/routes', () => ({ listedPagePaths: async () => [] }))

async function contentFiles(pageCount: number, noindex = false): Promise<number | undefined> {
  const paths = Array.from({ length: pageCount }, (_, index): PublishedPath => {
    const id = `page-${index}`
    return {
      id,
      model: 'page',
      title: id,
      path: `/${id}`,
      updatedAt: '',
      noindex,
      translated: true,
    }
  })
  const pages = { length: pageCount } as PublishedRecords['pages']
  vi.mocked(publishedRecords).mockResolvedValue({ pages, models: [] })
  vi.mocked(publishedPaths).mockReset().mockResolvedValue(paths)
  const index = await runInScope(createScope(), sitemapIndex)
  return index.match(/sitemap-content-us-/g)?.length
}

it('works out no address while the content must fit one file', async () => {
  expect(await contentFiles(4998)).toBe(1)
  expect(publishedPaths).not.toHaveBeenCalled()
})

it('counts the entries of a site that may need more files', async () => {
  expect(await contentFiles(4999)).toBe(2)
  expect(await contentFiles(4999, true)).toBe(1)
})
