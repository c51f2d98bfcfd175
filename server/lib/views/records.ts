import type { ResultOf } from 'gql.tada'
import { fieldOfType, pathWithSlug, slugFieldOf } from '#vetrina/cms/models/route'
import type { RoutedModel } from '#vetrina/cms/models/route'
import type { ExtraFields, ModelKey } from '#vetrina/shared/extensions'
import type { View } from '#vetrina/shared/view'
import { recordTag } from '../cache/tags'
import { withCleanValues } from '../content/clean-values'
import { content } from '../content/client'
import type { FragmentDocument } from '../content/documents'
import { knownModel, routedModel } from '../content/models'
import type { RecordAddress } from '../content/record-address'
import { oneRecordQuery } from '../content/record-queries'
import { recordAt, writtenOnce } from '../content/records'
import { explainMissingDraft } from '../draft/missing'
import { addTags, currentScope } from '../scope'
import { PageResolver, withBlocks } from './blocks'
import { moveTo, notFound } from './define-view'
import type { ViewRequest } from './define-view'
import { extraFields } from './extensions'
import { describePage, translationNotice } from './head'
import type { PageFacts, SeoTag } from './head'

/* The page of one record, for any model that has a route. */

export interface FoundRecord<Key extends ModelKey, Fields> extends RecordAddress {
  /** What the fragment selects. */
  fields: Fields
  /** What the model's `extend.ts` files add. */
  extra: ExtraFields<Key>
  /** From the model's `field.seo()`, if it has one. */
  seoTags: SeoTag[]
}

interface OneRecord {
  record: { record_seoTags?: SeoTag[]; [field: string]: unknown } | null
}

/** Ends the view unless the slug is the one that this market uses for a record. */
async function addressAt(
  model: RoutedModel,
  { params, query }: ViewRequest,
): Promise<RecordAddress> {
  const { slug } = params
  if (slug === undefined) {
    throw new Error(`findRecord('${model.apiKey}') needs a view whose route has a [slug].`)
  }
  const address = await recordAt(model, slug)
  if (!address) {
    const fields = { slugField: slugFieldOf(model), titleField: model.titleField }
    notFound(await explainMissingDraft(model.apiKey, slug, fields))
  }
  if (address.path !== pathWithSlug(model.route, slug)) moveTo(address.path, query)
  return address
}

/**
 * The record at the request's `[slug]`, in its market. Without one the view ends with a 404. The
 * slug of a locale that the market falls back on redirects to the market's own.
 */
export async function findRecord<Key extends ModelKey, Fragment extends FragmentDocument>(
  apiKey: Key,
  fragment: Fragment,
  request: ViewRequest,
  resolver = new PageResolver(),
): Promise<FoundRecord<Key, ResultOf<Fragment>>> {
  const model = routedModel(apiKey)
  const address = await addressAt(model, request)
  const query = writtenOnce<OneRecord>(`one ${apiKey}`, fragment, () =>
    oneRecordQuery(model, fragment, { withSeoTags: !!fieldOfType(model, 'seo') }),
  )
  const [{ record }, extra] = await Promise.all([
    content(withBlocks(query), { id: address.id }),
    extraFields(apiKey, address.id, resolver),
  ])
  if (!record) notFound()
  addTags([recordTag(address.id)])

  const { record_seoTags: seoTags = [], ...selected } = record
  const fields = currentScope().draft ? withCleanValues(selected, model.fields) : selected
  return { ...address, fields: fields as ResultOf<Fragment>, extra, seoTags }
}

/**
 * What the fragment selects of one record of any model, or null if it is not published. A block's
 * resolver reads a linked record this way, so that it adds nothing to the cost of the page's query.
 */
export async function readRecord<Fragment extends FragmentDocument>(
  apiKey: ModelKey,
  fragment: Fragment,
  id: string,
): Promise<ResultOf<Fragment> | null> {
  const model = knownModel(apiKey)
  if (!model) throw new Error(`The site has no folder models/${apiKey}.`)
  const query = writtenOnce<OneRecord>(`linked ${apiKey}`, fragment, () =>
    oneRecordQuery(model, fragment),
  )
  const { record } = await content(withBlocks(query), model.shape === 'singleton' ? {} : { id })
  const fields = record && currentScope().draft ? withCleanValues(record, model.fields) : record
  return fields as ResultOf<Fragment> | null
}

/** `describePage` for a record: its title, canonical path, `hreflang` links and SEO tags. */
export function describeRecord(
  record: RecordAddress & { seoTags?: SeoTag[] },
  facts: Partial<PageFacts> = {},
): View {
  const view = describePage({
    title: record.title,
    path: record.path,
    alternates: record.alternates,
    switches: record.paths,
    seoTags: record.seoTags,
    ...facts,
  })
  return { ...view, ...translationNotice(record.translated) }
}
