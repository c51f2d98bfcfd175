import { withoutMarkers } from '#vetrina/shared/markers'
import { FEED_PATH } from '#vetrina/shared/paths'
import type { MenuItem, SiteLinkData, SiteView } from '#vetrina/shared/site'
import { shopSummary } from '../commerce/shop'
import { siteContent } from '../content/site'
import type { SiteContent } from '../content/site'
import { isVisible } from '../content/visibility'
import { previewState } from '../draft/session'
import { optional } from '../failures'
import { t } from '../phrases'
import { settings } from '../settings'
import { absoluteUrl } from '../http/absolute-url'
import { PageResolver } from './blocks'
import { extraFields } from './extensions'
import { inContext, readTags } from './head'
import type { Links } from './links'

type Settings = NonNullable<SiteContent['siteSetting']>

type MenuRecord = Settings['headerMenu'][number]

/** The size of a logo that states none, as an SVG may not. */
const LOGO_SIZE = { width: 160, height: 32 }
/** Above this relative luminance, black text has more contrast than white. */
const LIGHT_LUMINANCE = 0.18

async function submenuOf({ submenu }: MenuRecord, links: Links): Promise<SiteLinkData[]> {
  const entries = await Promise.all(
    submenu.filter(isVisible).map(async (entry) => {
      const to = await links.address(entry)
      return to ? { label: entry.label, to } : undefined
    }),
  )
  return entries.filter((entry) => !!entry)
}

/** Without the items that lead nowhere. */
async function menuOf(items: MenuRecord[], links: Links): Promise<MenuItem[]> {
  const menu = await Promise.all(
    items.filter(isVisible).map(async (item) => {
      const [to, children] = await Promise.all([links.address(item), submenuOf(item, links)])
      return { label: item.label, to: to ?? null, children }
    }),
  )
  return menu.filter(({ to, children }) => to || children.length)
}

function defaultMenu(): MenuItem[] {
  return [
    { label: t('site.shopAll'), to: '/collections/all', children: [] },
    { label: t('collection.index'), to: '/collections', children: [] },
  ]
}

function announcementsOf(
  entries: Settings['announcements'],
  links: Links,
): Promise<SiteView['announcements']> {
  return Promise.all(
    entries.filter(isVisible).map(async (entry) => {
      const to = await links.address(entry)
      return { text: entry.text, to: to ?? null }
    }),
  )
}

function logoOf(logo: Settings['logo'] | undefined): SiteView['logo'] {
  if (!logo) return null
  return {
    url: logo.url,
    width: logo.width ?? LOGO_SIZE.width,
    height: logo.height ?? LOGO_SIZE.height,
  }
}

/** An sRGB channel from 0 to 255, as linear light from 0 to 1. */
function linear(channel: number): number {
  return ((channel / 255 + 0.055) / 1.055) ** 2.4
}

/** The colour, with black or white text, whichever has more contrast on it. */
function accentOf(color: Settings['accentColor'] | undefined): SiteView['accent'] {
  if (!color) return null
  const { red, green, blue } = color
  const luminance = 0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue)
  return {
    color: `#${Buffer.from([red, green, blue]).toString('hex')}`,
    text: luminance > LIGHT_LUMINANCE ? '#000000' : '#ffffff',
  }
}

function headOf(name: string, cms: SiteContent | null): SiteView['head'] {
  const meta: Record<string, string>[] = [{ property: 'og:site_name', content: name }]
  if (cms?._site.noIndex) meta.push({ name: 'robots', content: 'noindex' })

  const { link } = readTags(cms?._site.faviconMetaTags ?? [])
  // Without an icon, browsers ask for /favicon.ico on every visit.
  if (!link.length) link.push({ rel: 'icon', href: 'data:,' })
  link.push({
    rel: 'alternate',
    type: 'application/atom+xml',
    title: t('journal.title'),
    href: absoluteUrl(FEED_PATH),
  })

  const logo = cms?.siteSetting?.logo?.url
  const organization = inContext({ '@type': 'Organization', name, 'url': absoluteUrl('/'), logo })
  return { meta, link, jsonLd: [organization] }
}

export async function siteName(): Promise<string> {
  const [cms, shop] = await Promise.all([
    optional('the site settings', siteContent, null),
    optional('the shop’s name', shopSummary, null),
  ])
  const { hostname } = new URL(settings().NUXT_PUBLIC_SITE_URL)
  return withoutMarkers(cms?.siteSetting?.name || shop?.name || hostname)
}

/** It never fails: without either service, or with the settings unpublished, it has defaults. */
export async function siteView(): Promise<SiteView> {
  const [cms, shop, name] = await Promise.all([
    optional('the site settings', siteContent, null),
    optional('the policies', shopSummary, null),
    siteName(),
  ])
  const record = cms?.siteSetting
  const resolver = new PageResolver()
  // Each starts before any is awaited, so that all their links share one round trip.
  const asked = {
    menu: menuOf(record?.headerMenu ?? [], resolver.links),
    footerMenu: menuOf(record?.footerMenu ?? [], resolver.links),
    announcements: announcementsOf(record?.announcements ?? [], resolver.links),
    extra: record ? extraFields('site_setting', undefined, resolver) : {},
  }
  await Promise.all(Object.values(asked))

  const menu = await asked.menu
  return {
    name,
    logo: logoOf(record?.logo),
    accent: accentOf(record?.accentColor),
    menu: menu.length ? menu : defaultMenu(),
    footerMenu: await asked.footerMenu,
    footerText: record?.footerText || null,
    policies: shop?.policies ?? [],
    announcements: await asked.announcements,
    preview: previewState(),
    head: headOf(name, cms),
    extra: await asked.extra,
  }
}
