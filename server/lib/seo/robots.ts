import { markets } from '#vetrina-config'
import { absoluteUrl } from '../http/absolute-url'
import { currentScope } from '../scope'
import { isStaging, settings } from '../settings'
import { robotsRules } from './robots-rules'
import { disallowedPatterns } from './routes'

/** Each rule under the prefix of every market on this host. */
function inEveryMarket(rules: string[]): string[] {
  const { host } = currentScope().market
  const prefixes = markets.filter((market) => market.host === host).map(({ prefix }) => prefix)
  return prefixes.flatMap((prefix) => rules.map((rule) => prefix + rule))
}

function group(agent: string, disallowed: string[]): string {
  const rules = [...new Set(disallowed)].map((rule) => `Disallow: ${rule}`)
  return [`User-agent: ${agent}`, ...rules].join('\n')
}

/** Shopify searches the products, so DatoCMS's Site Search needs only the content. */
function siteSearchGroup(common: string[]): string {
  const disallowed = [
    ...common,
    '/*?',
    '/sitemap-products-',
    '/sitemap-collections-',
    ...inEveryMarket(['/products/', '/collections$', '/collections/']),
  ]
  // Its crawler takes the first rule that matches, in any group, so this one must match the rest.
  return `${group('DatoCmsSearchBot', disallowed)}\nAllow: /`
}

function everyoneGroup(common: string[]): string {
  if (isStaging(settings())) return group('*', ['/'])
  return group('*', [...common, '/*filter.', '/*sort_by='])
}

export async function robotsTxt(): Promise<string> {
  const patterns = await disallowedPatterns()
  const common = ['/api/', ...inEveryMarket(patterns.flatMap(robotsRules))]
  const sitemap = `Sitemap: ${absoluteUrl('/sitemap.xml')}`
  return `${siteSearchGroup(common)}\n\n${everyoneGroup(common)}\n\n${sitemap}\n`
}
