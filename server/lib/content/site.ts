import type { ResultOf } from 'gql.tada'
import type { Market } from '#vetrina/shared/markets'
import { currentScope } from '../scope'
import { content } from './client'
import { ContentIndex } from './content-index'
import { RecordLink, SeoTags } from './fragments'
import { graphql } from './graphql'
import { isKeepingContent } from './keeping'
import { localesOf } from './locales'

const SiteSettings = graphql(
  `
    query SiteSettings($locale: SiteLocale, $fallbackLocales: [SiteLocale!]) {
      _site {
        noIndex
        faviconMetaTags(variants: [icon, appleTouchIcon]) {
          ...SeoTags
        }
      }
      siteSetting(locale: $locale, fallbackLocales: $fallbackLocales) {
        name
        footerText
        _unpublishingScheduledAt
        logo {
          url
          width
          height
        }
        accentColor {
          red
          green
          blue
        }
        homePage {
          id
        }
        freeShippingThresholds {
          amount
          currency
          visibleFrom
          visibleUntil
          markets
        }
        cartSuggestionSource
        cartSuggestionProducts {
          gid
        }
        wishlistEnabled
        wishlistPage {
          id
        }
        productSections {
          __typename
        }
        collectionSections {
          __typename
        }
        cardBadges {
          productTag
          label
          visibleFrom
          visibleUntil
          markets
        }
        announcements {
          text
          linkRecord {
            ...RecordLink
          }
          linkCollection
          linkUrl
          visibleFrom
          visibleUntil
          markets
        }
        footerSocialProfiles {
          address
        }
        headerMenu {
          ...MenuFields
          ...MegaMenuFields
        }
        footerMenu {
          ...MenuFields
        }
      }
    }
    fragment MenuFields on MenuItemRecord {
      label
      linkRecord {
        ...RecordLink
      }
      linkCollection
      linkUrl
      visibleFrom
      visibleUntil
      markets
      submenu {
        ...SubmenuFields
      }
    }
    fragment SubmenuFields on SubmenuItemRecord {
      label
      linkRecord {
        ...RecordLink
      }
      linkCollection
      linkUrl
      visibleFrom
      visibleUntil
      markets
    }
    fragment MegaMenuFields on MenuItemRecord {
      id
      products {
        gid
      }
      columns {
        label
        linkRecord {
          ...RecordLink
        }
        linkCollection
        linkUrl
        visibleFrom
        visibleUntil
        markets
        submenu {
          ...SubmenuFields
        }
      }
      pictures {
        label
        linkRecord {
          ...RecordLink
        }
        linkCollection
        linkUrl
        visibleFrom
        visibleUntil
        markets
        picture {
          url
          focalPoint {
            x
            y
          }
          responsiveImage(imgixParams: { auto: [format], fit: max, w: 800 }) {
            src
          }
        }
      }
    }
  `,
  [RecordLink, SeoTags],
)

export type SiteContent = ResultOf<typeof SiteSettings>

/** Drafts are not cached, and several parts of a page ask for this, so a request keeps its own. */
const draftsByRequest = new WeakMap<object, Map<string, Promise<SiteContent>>>()

const indexesByLocales = new Map<string, ContentIndex<SiteContent, SiteContent>>()

/**
 * Every page shows the settings, and DatoCMS tags them with each record that a menu links to. As an
 * index of one row, they purge the pages only when they have really changed.
 */
async function keptSiteContent(market: Market): Promise<SiteContent> {
  const locales = localesOf(market).join()
  const index =
    indexesByLocales.get(locales) ??
    new ContentIndex<SiteContent, SiteContent>({
      name: `settings:${locales}`,
      market,
      read: async () => [await content(SiteSettings, {})],
      entriesOf: (row) => [['all', row]],
    })
  indexesByLocales.set(locales, index)
  const [kept] = await index.find('all')
  return kept ?? content(SiteSettings, {})
}

/** `siteSetting` is null while the singleton is unpublished. */
export function siteContent(): Promise<SiteContent> {
  const { tags, market, draft } = currentScope()
  if (isKeepingContent()) return keptSiteContent(market)
  if (!draft) return content(SiteSettings, {})

  // A scope is copied for each market, but all copies share their request's set of tags.
  const byMarket = draftsByRequest.get(tags) ?? new Map<string, Promise<SiteContent>>()
  const asked = byMarket.get(market.id) ?? content(SiteSettings, {})
  byMarket.set(market.id, asked)
  draftsByRequest.set(tags, byMarket)
  return asked
}

export async function homePageId(): Promise<string | undefined> {
  const { siteSetting } = await siteContent()
  return siteSetting?.homePage?.id
}
