import { markets } from '#vetrina-config'
import { currentScope } from '../scope'
import { isStaging, settings } from '../settings'
import { absoluteUrl } from '../http/absolute-url'

const PRIVATE = ['/cart$', '/cart/', '/account$', '/account/', '/discount/', '/search$', '/search?']

export function robotsTxt(): string {
  const prefixes = markets
    .filter(({ host }) => host === currentScope().market.host)
    .map(({ prefix }) => prefix)
  const inMarkets = (paths: string[]): string[] =>
    prefixes.flatMap((prefix) => paths.map((path) => prefix + path))
  const group = (agent: string, paths: string[]): string =>
    [`User-agent: ${agent}`, ...paths.map((path) => `Disallow: ${path}`)].join('\n')
  const common = ['/api/', ...inMarkets(PRIVATE)]
  return `${[
    // Shopify searches the products, so Site Search needs only the content. Its crawler takes the first rule that matches, in any group.
    `${group('DatoCmsSearchBot', [...common, '/*?', '/sitemap-products-', '/sitemap-collections-', ...inMarkets(['/products/', '/collections$', '/collections/'])])}\nAllow: /`,
    group('*', isStaging(settings()) ? ['/'] : [...common, '/*filter.', '/*sort_by=']),
    `Sitemap: ${absoluteUrl('/sitemap.xml')}`,
  ].join('\n\n')}\n`
}
