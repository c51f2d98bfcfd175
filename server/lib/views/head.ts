import type { BreadcrumbList, Thing, WithContext } from 'schema-dts'
import { toHead } from 'vue-datocms'
import { markets } from '#vetrina-config'
import { hreflangLinks } from '#vetrina/shared/alternates'
import { withoutMarkers } from '#vetrina/shared/markers'
import type { SiteLinkData } from '#vetrina/shared/site'
import type { PageHead, View } from '#vetrina/shared/view'
import { absoluteUrl } from '../http/absolute-url'
import { t } from '../phrases'
import { currentScope } from '../scope'
import { isStaging, settings } from '../settings'

const DESCRIPTION_LENGTH = 160

export interface SeoTag {
  tag: string
  attributes: Record<string, string> | null
  content: string | null
}

export interface PageFacts {
  title: string
  description?: string | null
  /** The canonical path within this market, with the query that makes it a page of its own. */
  path: string
  /** By market id, the canonical path in each market that has the page. By default all have it. */
  alternates?: Record<string, string>
  /** Where the market switcher leads, if it keeps more than the canonical path. */
  switches?: Record<string, string>
  image?: { url: string; alt?: string | null } | null
  /** Open Graph's type. */
  type?: 'website' | 'article' | 'product'
  /** DatoCMS's `_seoMetaTags`, which win over the facts above. */
  seoTags?: SeoTag[]
  jsonLd?: Thing[]
  noindex?: boolean
}

/** DatoCMS's tags, without the keys that vue-datocms adds for older head libraries. */
export function readTags(tags: SeoTag[]): Omit<PageHead, 'jsonLd'> {
  const { title, meta, link } = toHead(tags as Parameters<typeof toHead>[0])
  const plain = (entries: object[]): Record<string, string>[] =>
    entries.map((entry) =>
      Object.fromEntries(Object.entries(entry).filter(([key]) => key !== 'hid' && key !== 'vmid')),
    )
  return { title: title ?? '', meta: plain(meta), link: plain(link) }
}

export function inContext(thing: Thing): WithContext<Thing> {
  return { '@context': 'https://schema.org', ...(thing as object) } as WithContext<Thing>
}

/** Breadcrumbs that start at the home page. */
export function trailTo(...crumbs: SiteLinkData[]): SiteLinkData[] {
  return [{ label: t('site.home'), to: '/' }, ...crumbs]
}

/** For `alternates` and `switches`: the same path in every market. */
export function inEveryMarket(path: string): Record<string, string> {
  return Object.fromEntries(markets.map(({ id }) => [id, path]))
}

/** Tells an editor that the page shows a fallback locale. */
export function translationNotice(isTranslated: boolean): Pick<View, 'draftNotice'> {
  if (isTranslated || !currentScope().draft) return {}
  return { draftNotice: t('preview.fallback') }
}

export function breadcrumbList(trail: SiteLinkData[]): BreadcrumbList {
  return {
    '@type': 'BreadcrumbList',
    'itemListElement': trail.map(({ label, to }, index) => ({
      '@type': 'ListItem',
      'position': index + 1,
      'name': label,
      'item': absoluteUrl(to),
    })),
  }
}

/** One line that fits a search result, cut at a word's end. */
function summary(text: string | null | undefined): string {
  const line = (text ?? '').replace(/\s+/g, ' ').trim()
  if (line.length <= DESCRIPTION_LENGTH) return line
  // By code points, so that no emoji is cut in two.
  const start = [...line].slice(0, DESCRIPTION_LENGTH - 1).join('')
  return `${start.replace(/ \S*$/, '')}…`
}

/** Open Graph names its tags with `property`, and everyone else with `name`. */
function metaTags(contents: Record<string, string | null | undefined>): Record<string, string>[] {
  return Object.entries(contents).flatMap(([key, content]) => {
    if (!content) return []
    const attribute = /^(?:og|article):/.test(key) ? 'property' : 'name'
    return { [attribute]: key, content }
  })
}

/** The part that every view has. */
export function describePage(given: PageFacts): View {
  const { market, draft } = currentScope()
  const facts = draft ? withoutMarkers(given) : given
  const alternates = facts.alternates ?? inEveryMarket(facts.path)
  const cmsHead = readTags(facts.seoTags ?? [])
  const cmsMeta: Record<string, string | undefined> = Object.fromEntries(
    cmsHead.meta.map(({ name, property, content }) => [name ?? property, content]),
  )

  const title = cmsHead.title || facts.title
  const description = summary(facts.description) || facts.title
  const url = absoluteUrl(facts.path)
  // A page that is shown in a fallback locale is a copy of another.
  const isCopy = !alternates[market.id]
  const isUnlisted = facts.noindex || isCopy || cmsMeta.robots?.includes('noindex')
  const keepsRobotsOut = isUnlisted || draft || isStaging(settings())

  const meta = metaTags({
    description,
    'og:title': title,
    'og:description': description,
    'og:image': facts.image?.url,
    'og:image:alt': facts.image?.alt,
    ...cmsMeta,
    'twitter:card': facts.image || cmsMeta['og:image'] ? 'summary_large_image' : 'summary',
    'og:type': facts.type ?? 'website',
    'og:url': url,
    'og:locale': market.languageTag.replaceAll('-', '_'),
    'robots': keepsRobotsOut ? 'noindex' : undefined,
  })
  const siteUrl = settings().NUXT_PUBLIC_SITE_URL
  const alternateLinks = isUnlisted ? [] : hreflangLinks(markets, siteUrl, alternates)
  return {
    alternates: facts.switches ?? alternates,
    head: {
      title,
      meta,
      link: [{ rel: 'canonical', href: url }, ...alternateLinks],
      jsonLd: (facts.jsonLd ?? []).map(inContext),
    },
  }
}
