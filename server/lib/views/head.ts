import type { BreadcrumbList, Thing, WithContext } from 'schema-dts'
import { toHead } from 'vue-datocms'
import { markets } from '#vetrina-config'
import { withoutMarkers } from '#vetrina/shared/markers'
import { marketUrl } from '#vetrina/shared/markets'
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
  /** By market id, the canonical path in each market that has this page. By default it is the same in all. */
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

export const inContext = (thing: Thing): WithContext<Thing> =>
  ({ '@context': 'https://schema.org', ...(thing as object) }) as WithContext<Thing>

export const trailTo = (...crumbs: SiteLinkData[]): SiteLinkData[] => [
  { label: t('site.home'), to: '/' },
  ...crumbs,
]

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

function summary(text: string | null | undefined): string {
  const line = (text ?? '').replace(/\s+/g, ' ').trim()
  return line.length > DESCRIPTION_LENGTH
    ? `${[...line]
        .slice(0, DESCRIPTION_LENGTH - 1)
        .join('')
        .replace(/ \S*$/, '')}…`
    : line
}

function hreflangLinks(alternates: Record<string, string>): Record<string, string>[] {
  const having = markets.filter(
    (market, index) =>
      alternates[market.id] &&
      !markets
        .slice(0, index)
        .some((other) => other.languageTag === market.languageTag && alternates[other.id]),
  )
  const link = (hreflang: string, market: (typeof markets)[number]): Record<string, string> => ({
    rel: 'alternate',
    hreflang,
    href: marketUrl(market, settings().NUXT_PUBLIC_SITE_URL, alternates[market.id]!),
  })
  return having.length > 1
    ? [...having.map((market) => link(market.languageTag, market)), link('x-default', having[0]!)]
    : []
}

/** The part that every view has. */
export function describePage(given: PageFacts): View {
  const { market, draft } = currentScope()
  const facts = draft ? withoutMarkers(given) : given
  const alternates =
    facts.alternates ?? Object.fromEntries(markets.map(({ id }) => [id, facts.path]))
  const cms = readTags(facts.seoTags ?? [])
  const fromCms = Object.fromEntries(
    cms.meta.map(({ name, property, content }) => [name ?? property, content]),
  )
  const [title, description, url] = [
    cms.title || facts.title,
    summary(facts.description) || facts.title,
    absoluteUrl(facts.path),
  ]
  // A page that is shown in a fallback locale is a copy of another.
  const isUnlisted = facts.noindex || !alternates[market.id] || fromCms.robots?.includes('noindex')
  const tags: Record<string, string | null | undefined | false> = {
    description,
    'og:title': title,
    'og:description': description,
    'og:image': facts.image?.url,
    'og:image:alt': facts.image?.alt,
    ...fromCms,
    'twitter:card': facts.image || fromCms['og:image'] ? 'summary_large_image' : 'summary',
    'og:type': facts.type ?? 'website',
    'og:url': url,
    'og:locale': market.languageTag.replaceAll('-', '_'),
    'robots': (isUnlisted || draft || isStaging(settings())) && 'noindex',
  }
  return {
    alternates: facts.switches ?? alternates,
    head: {
      title,
      meta: Object.entries(tags).flatMap(([key, content]) =>
        content ? { [/^(?:og|article):/.test(key) ? 'property' : 'name']: key, content } : [],
      ),
      link: [{ rel: 'canonical', href: url }, ...(isUnlisted ? [] : hreflangLinks(alternates))],
      jsonLd: (facts.jsonLd ?? []).map(inContext),
    },
  }
}
