import type { Seen } from '../records/query'
import { related } from '../types'
import type { Field, Values } from '../types'
import { fileNode, imageUrl } from './files'
import type { FileValue } from './files'
import { localesFor, pickLocale } from './reader'
import type { LocaleArguments, Locales, Reader } from './reader'

const LONGEST_TITLE = 60

export interface SeoValue {
  title?: string | null
  description?: string | null
  image?: string | null
  no_index?: boolean | null
  twitter_card?: string | null
}

interface GlobalSeo {
  site_name?: string
  title_suffix?: string
  twitter_account?: string
  facebook_page_url?: string
  fallback_seo?: SeoValue
}

export function seoNode(
  reader: Reader,
  seo: SeoValue | null | undefined,
  locales: Locales,
): object | null {
  return seo
    ? {
        ...seo,
        noIndex: seo.no_index,
        twitterCard: seo.twitter_card,
        image: () => fileNode(reader, seo.image ? { upload_id: seo.image } : null, locales, null),
      }
    : null
}

/** It is keyed by locale in a project that has several. */
function globalSeo({ environment }: Reader, locales: Locales): GlobalSeo | undefined {
  const stored = environment.site.attributes.global_seo as Values | null
  return (
    ((environment.locales.length > 1 ? pickLocale(stored, locales).value : stored) as GlobalSeo) ??
    undefined
  )
}

export function seoMetaTags(reader: Reader, record: Seen, locales: Locales): object[] {
  const { environment } = reader
  const type = environment.itemTypes.get(record.typeId)!
  const read = (field: Field | undefined): unknown =>
    field &&
    (field.attributes.localized
      ? pickLocale(record.values[field.id] as Values, locales).value
      : record.values[field.id])
  const byRole = (role: string): unknown => read(environment.fields.get(related(type, role) ?? ''))
  const seo = read(
    environment.fieldsOf(type.id).find((field) => field.attributes.field_type === 'seo'),
  ) as SeoValue | undefined
  const site = globalSeo(reader, locales)
  const title = seo?.title || (byRole('title_field') as string) || site?.fallback_seo?.title
  const description =
    seo?.description || (byRole('excerpt_field') as string) || site?.fallback_seo?.description
  const upload = environment.uploads.get(
    seo?.image ||
      (byRole('image_preview_field') as FileValue | undefined)?.upload_id ||
      site?.fallback_seo?.image ||
      '',
  )
  if (upload) reader.readings.upload(upload.id)
  const image = upload && imageUrl(reader, upload, { auto: 'format', fit: 'max', w: 1200 })
  const suffixed = `${title}${site?.title_suffix ?? ''}`
  const meta = Object.entries({
    'og:title': title,
    'twitter:title': title,
    'description': description,
    'og:description': description,
    'twitter:description': description,
    'og:image': image,
    'twitter:image': image,
    'og:locale': locales.locale.replace('-', '_'),
    'og:type': type.attributes.singleton ? 'website' : 'article',
    'og:site_name': site?.site_name,
    'article:modified_time': record.version.at,
    'twitter:card': seo?.twitter_card ?? 'summary',
    'robots': (seo?.no_index || environment.site.attributes.no_index) && 'noindex',
  }).filter(([, content]) => content)
  return [
    ...(title
      ? [
          {
            tag: 'title',
            attributes: null,
            content: suffixed.length <= LONGEST_TITLE ? suffixed : title,
          },
        ]
      : []),
    ...meta.map(([name, content]) => ({
      tag: 'meta',
      content: null,
      attributes: { [/^(?:og|article):/.test(name) ? 'property' : 'name']: name, content },
    })),
  ]
}

export function siteNode(reader: Reader, locales: Locales): object {
  const { favicon, no_index: noIndex } = reader.environment.site.attributes
  const upload = reader.environment.uploads.get(favicon ?? '')
  const icons = (rel: string, sides: number[]): object[] =>
    upload
      ? sides.map((side) => ({
          tag: 'link',
          content: null,
          attributes: {
            rel,
            sizes: `${side}x${side}`,
            ...(rel === 'icon' && { type: upload.attributes.mime_type }),
            href: imageUrl(reader, upload, { w: side, h: side }),
          },
        }))
      : []
  return {
    noIndex,
    locales: reader.environment.locales.map((locale) => locale.replaceAll('-', '_')),
    favicon: () => fileNode(reader, favicon ? { upload_id: favicon } : null, locales, null),
    faviconMetaTags: ({ variants }: { variants: string[] }) => [
      ...(variants.includes('icon') ? icons('icon', [16, 32, 96, 192]) : []),
      ...(variants.includes('appleTouchIcon') ? icons('apple-touch-icon', [180]) : []),
    ],
    globalSeo: (args: LocaleArguments) => {
      const seo = globalSeo(reader, localesFor(locales, args))
      return (
        seo && {
          siteName: seo.site_name,
          titleSuffix: seo.title_suffix,
          twitterAccount: seo.twitter_account,
          facebookPageUrl: seo.facebook_page_url,
          fallbackSeo: seoNode(reader, seo.fallback_seo, locales),
        }
      )
    },
  }
}
