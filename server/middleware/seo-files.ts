import { defineEventHandler, setResponseHeader, setResponseStatus } from 'h3'
import { FEED_PATH } from '#vetrina/shared/paths'
import { ServiceError } from '../lib/failures'
import { allowSharing, currentScope } from '../lib/scope'
import { journalFeed } from '../lib/seo/feed'
import { robotsTxt } from '../lib/seo/robots'
import { sitemapFile, sitemapIndex } from '../lib/seo/sitemap'

function fileAt(
  path: string,
): [type: string, write: () => Promise<string | undefined>] | undefined {
  if (path === '/robots.txt') return ['text/plain', async () => robotsTxt()]
  if (path === '/sitemap.xml') return ['application/xml', sitemapIndex]
  if (path === currentScope().market.prefix + FEED_PATH)
    return ['application/atom+xml', journalFeed]
  const [, part, market, file] =
    /^\/sitemap-([a-z]+)-([a-z0-9-]+)-([1-9]\d{0,3})\.xml$/.exec(path) ?? []
  return part ? ['application/xml', () => sitemapFile(part, market!, Number(file))] : undefined
}

/** They are no routes, because their names hold a market. */
export default defineEventHandler(async (event) => {
  const [type, write] = fileAt(event.path.split('?')[0]!) ?? []
  if (!write) return
  allowSharing()
  try {
    const text = await write()
    if (text) setResponseHeader(event, 'content-type', `${type}; charset=utf-8`)
    return text
  } catch (error) {
    if (!(error instanceof ServiceError)) throw error
    setResponseStatus(event, 503)
    setResponseHeader(event, 'Retry-After', 10)
    return 'This file cannot be made just now.\n'
  }
})
