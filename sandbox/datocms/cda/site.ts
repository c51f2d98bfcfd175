import { localeToEnum } from '../names'
import type { QueryContext } from './context'
import { uploadNode } from './files'
import { imageUrl } from './images'
import { localesFor } from './locales'
import type { LocaleArguments, Locales } from './locales'
import { globalSeo, seoNode } from './seo'
import type { Tag } from './seo'

const FAVICONS = [
  { variant: 'icon', rel: 'icon', sides: [16, 32, 96, 192] },
  { variant: 'appleTouchIcon', rel: 'apple-touch-icon', sides: [180] },
]

function faviconTags({ environment, project }: QueryContext, variants: string[]): Tag[] {
  const upload = environment.uploads.get(environment.site.attributes.favicon ?? '')
  if (!upload) return []

  const wanted = FAVICONS.filter(({ variant }) => variants.includes(variant))
  return wanted.flatMap(({ rel, sides }) =>
    sides.map((side) => ({
      tag: 'link',
      content: null,
      attributes: {
        rel,
        sizes: `${side}x${side}`,
        type: rel === 'icon' ? upload.attributes.mime_type : undefined,
        href: imageUrl(project, upload, { w: side, h: side }),
      },
    })),
  )
}

function globalSeoNode(
  context: QueryContext,
  locales: Locales,
  args: LocaleArguments,
): object | null {
  const seo = globalSeo(context, localesFor(locales, args))
  if (!seo) return null
  return {
    siteName: seo.site_name,
    titleSuffix: seo.title_suffix,
    twitterAccount: seo.twitter_account,
    facebookPageUrl: seo.facebook_page_url,
    fallbackSeo: seoNode(context, seo.fallback_seo, locales),
  }
}

export function siteNode(context: QueryContext, locales: Locales): object {
  const { attributes } = context.environment.site
  return {
    noIndex: attributes.no_index,
    locales: attributes.locales.map(localeToEnum),
    favicon: () => uploadNode(context, attributes.favicon, locales),
    faviconMetaTags: ({ variants }: { variants: string[] }) => faviconTags(context, variants),
    globalSeo: (args: LocaleArguments) => globalSeoNode(context, locales, args),
  }
}
