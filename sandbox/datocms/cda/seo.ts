import type { VisibleRecord } from '../records/query'
import { relatedId } from '../types'
import type { Field, Values } from '../types'
import type { QueryContext } from './context'
import { uploadNode } from './files'
import type { FileValue } from './files'
import { imageUrl } from './images'
import { pickLocale } from './locales'
import type { Locales } from './locales'

/** The site's suffix is left off a title that it would make longer than this. */
const MAX_TITLE_LENGTH = 60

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

export interface Tag {
  tag: string
  attributes: Record<string, unknown> | null
  content: string | null
}

export function seoNode(
  context: QueryContext,
  seo: SeoValue | null | undefined,
  locales: Locales,
): object | null {
  if (!seo) return null
  return {
    ...seo,
    noIndex: seo.no_index,
    twitterCard: seo.twitter_card,
    image: () => uploadNode(context, seo.image, locales),
  }
}

/** The site's SEO settings, which are keyed by locale only in a project that has several. */
export function globalSeo({ environment }: QueryContext, locales: Locales): GlobalSeo | undefined {
  const stored = environment.site.attributes.global_seo as Values | null
  const settings = environment.locales.length > 1 ? pickLocale(stored, locales).value : stored
  return (settings as GlobalSeo | null) ?? undefined
}

/** A record's SEO field, filled in from the fields that its model names, and then from the site. */
function effectiveSeo(context: QueryContext, record: VisibleRecord, locales: Locales): SeoValue {
  const { environment } = context
  const type = environment.typeOf(record)

  function valueOf<Value>(field: Field | undefined): Value | undefined {
    if (!field) return undefined
    const stored = record.values[field.id]
    if (!field.attributes.localized) return stored as Value
    return pickLocale(stored as Record<string, Value>, locales).value
  }
  function valueOfRole<Value>(role: string): Value | undefined {
    return valueOf(environment.fields.get(relatedId(type, role) ?? ''))
  }

  const seoField = environment
    .fieldsOf(type.id)
    .find((field) => field.attributes.field_type === 'seo')
  const own = valueOf<SeoValue>(seoField)
  const fallback = globalSeo(context, locales)?.fallback_seo
  const previewImage = valueOfRole<FileValue>('image_preview_field')
  return {
    ...own,
    title: own?.title || valueOfRole<string>('title_field') || fallback?.title,
    description: own?.description || valueOfRole<string>('excerpt_field') || fallback?.description,
    image: own?.image || previewImage?.upload_id || fallback?.image,
  }
}

function titleTag(title: string, suffix: string): Tag {
  const suffixed = `${title}${suffix}`
  const content = suffixed.length <= MAX_TITLE_LENGTH ? suffixed : title
  return { tag: 'title', attributes: null, content }
}

function metaTag(name: string, content: string): Tag {
  const isOpenGraph = /^(?:og|article):/.test(name)
  const attributes = isOpenGraph ? { property: name, content } : { name, content }
  return { tag: 'meta', attributes, content: null }
}

export function seoMetaTags(context: QueryContext, record: VisibleRecord, locales: Locales): Tag[] {
  const { environment, project } = context
  const seo = effectiveSeo(context, record, locales)
  const site = globalSeo(context, locales)
  const upload = context.findUpload(seo.image)
  const image = upload && imageUrl(project, upload, { auto: 'format', fit: 'max', w: 1200 })
  const isHidden = seo.no_index || environment.site.attributes.no_index

  const metaContents = {
    'og:title': seo.title,
    'twitter:title': seo.title,
    'description': seo.description,
    'og:description': seo.description,
    'twitter:description': seo.description,
    'og:image': image,
    'twitter:image': image,
    'og:locale': locales.locale.replace('-', '_'),
    'og:type': environment.typeOf(record).attributes.singleton ? 'website' : 'article',
    'og:site_name': site?.site_name,
    'article:modified_time': record.version.at,
    'twitter:card': seo.twitter_card ?? 'summary',
    'robots': isHidden ? 'noindex' : undefined,
  }

  const tags: Tag[] = []
  if (seo.title) tags.push(titleTag(seo.title, site?.title_suffix ?? ''))
  for (const [name, content] of Object.entries(metaContents)) {
    if (content) tags.push(metaTag(name, content))
  }
  return tags
}
