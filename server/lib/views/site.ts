import { withoutMarkers } from '#vetrina/shared/markers'
import { FEED_PATH } from '#vetrina/shared/paths'
import type { MenuItem, SiteView } from '#vetrina/shared/site'
import { shopSummary } from '../commerce/shop'
import { siteContent } from '../content/site'
import type { SiteContent } from '../content/site'
import { isVisible } from '../content/visibility'
import { previewState } from '../draft/session'
import { optional } from '../failures'
import { t } from '../phrases'
import { settings } from '../settings'
import { enqueue } from '../webhooks/common'
import { absoluteUrl } from '../http/absolute-url'
import { inContext, readTags } from './head'
import { Links } from './links'

type Settings = NonNullable<SiteContent['siteSetting']>

async function menuOf(items: Settings['headerMenu'], links: Links): Promise<MenuItem[]> {
  const menu = await Promise.all(
    items.filter(isVisible).map(async (item) => {
      const shown = item.submenu.filter(isVisible)
      const [to, ...addresses] = await Promise.all(
        [item, ...shown].map((link) => links.address(link)),
      )
      return {
        label: item.label,
        to: to ?? null,
        children: shown.flatMap(({ label }, index) =>
          addresses[index] ? { label, to: addresses[index] } : [],
        ),
      }
    }),
  )
  return menu.filter(({ to, children }) => to || children.length)
}

/** Black or white text, whichever has more contrast on the colour. */
function accentOf({ red, green, blue }: NonNullable<Settings['accentColor']>): SiteView['accent'] {
  const [r = 0, g = 0, b = 0] = [red, green, blue].map(
    (part) => ((part / 255 + 0.055) / 1.055) ** 2.4,
  )
  return {
    color: `#${Buffer.from([red, green, blue]).toString('hex')}`,
    text: 0.2126 * r + 0.7152 * g + 0.0722 * b > 0.18 ? '#000000' : '#ffffff',
  }
}

export async function siteName(): Promise<string> {
  const [cms, shop] = await Promise.all([
    optional('the site settings', siteContent, null),
    optional('the shop’s name', shopSummary, null),
  ])
  return withoutMarkers(
    cms?.siteSetting?.name || shop?.name || new URL(settings().NUXT_PUBLIC_SITE_URL).hostname,
  )
}

let lastSchedule: string | null | undefined

/** DatoCMS promises no webhook for a new schedule, so one is also looked for in what the site reads anyway. */
async function guardSettings(schedule: string | null | undefined): Promise<void> {
  const isNew = schedule && schedule !== lastSchedule
  lastSchedule = schedule
  if (isNew)
    await optional(
      'guarding the settings',
      () => enqueue({ lane: 'content', name: 'keep-settings', data: null }, { batched: true }),
      undefined,
    )
}

/** It never fails: without either service, or with the settings unpublished, the site has defaults. */
export async function siteView(): Promise<SiteView> {
  const [cms, shop, name] = await Promise.all([
    optional('the site settings', siteContent, null),
    optional('the policies', shopSummary, null),
    siteName(),
  ])
  const {
    headerMenu = [],
    footerMenu = [],
    announcements = [],
    logo,
    accentColor,
    footerText,
  } = cms?.siteSetting ?? {}
  const links = new Links()
  const [menu, footer, shown] = await Promise.all([
    menuOf(headerMenu, links),
    menuOf(footerMenu, links),
    Promise.all(
      announcements
        .filter(isVisible)
        .map(async (entry) => ({ text: entry.text, to: (await links.address(entry)) ?? null })),
    ),
    guardSettings(cms?.siteSetting?._unpublishingScheduledAt),
  ])
  const icons = readTags(cms?._site.faviconMetaTags ?? []).link
  return {
    name,
    logo: logo ? { url: logo.url, width: logo.width ?? 160, height: logo.height ?? 32 } : null,
    accent: accentColor ? accentOf(accentColor) : null,
    menu: menu.length
      ? menu
      : [
          { label: t('site.shopAll'), to: '/collections/all', children: [] },
          { label: t('collection.index'), to: '/collections', children: [] },
        ],
    footerMenu: footer,
    footerText: footerText || null,
    policies: shop?.policies ?? [],
    announcements: shown,
    preview: previewState(),
    head: {
      meta: [
        { property: 'og:site_name', content: name },
        ...(cms?._site.noIndex ? [{ name: 'robots', content: 'noindex' }] : []),
      ],
      // Without an icon, browsers ask for /favicon.ico on every visit.
      link: [
        ...(icons.length ? icons : [{ rel: 'icon', href: 'data:,' }]),
        {
          rel: 'alternate',
          type: 'application/atom+xml',
          title: t('journal.title'),
          href: absoluteUrl(FEED_PATH),
        },
      ],
      jsonLd: [
        inContext({ '@type': 'Organization', name, 'url': absoluteUrl('/'), 'logo': logo?.url }),
      ],
    },
  }
}
