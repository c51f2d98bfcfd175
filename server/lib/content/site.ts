import type { ResultOf } from 'gql.tada'
import { currentScope } from '../scope'
import { content } from './client'
import { RecordLink, SeoTags } from './fragments'
import { graphql } from './graphql'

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
        headerMenu {
          ...MenuFields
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
    }
  `,
  [RecordLink, SeoTags],
)

export type SiteContent = ResultOf<typeof SiteSettings>

/** Drafts are not cached, and several parts of one page ask for this. */
const asked = new WeakMap<object, Map<string, Promise<SiteContent>>>()

/** `siteSetting` is null while the singleton is unpublished. */
export function siteContent(): Promise<SiteContent> {
  const { tags: request, market, draft } = currentScope()
  if (!draft) return content(SiteSettings, {})
  const byMarket = asked.get(request) ?? asked.set(request, new Map()).get(request)!
  return (
    byMarket.get(market.id) ?? byMarket.set(market.id, content(SiteSettings, {})).get(market.id)!
  )
}

export async function homePageId(): Promise<string | undefined> {
  return (await siteContent()).siteSetting?.homePage?.id
}
