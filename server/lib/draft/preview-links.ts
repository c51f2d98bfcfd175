import * as v from 'valibot'
import { markets } from '#vetrina-config'
import { previews } from '#vetrina-model-previews'
import { isRouted, pathWithSlug, slugFieldOf } from '#vetrina/cms/models/route'
import type { RoutedModel } from '#vetrina/cms/models/route'
import { marketPath, marketUrl } from '#vetrina/shared/markets'
import type { Market } from '#vetrina/shared/markets'
import { knownModel } from '../content/models'
import { recordAddresses } from '../content/records'
import { createScope, currentScope, runInScope } from '../scope'
import { settings } from '../settings'
import { slugInForm } from './define-preview'
import type { PreviewedRecord } from './define-preview'
import { newSessionEnd, stableGrant } from './grants'

export const previewRequestSchema = v.object({
  item: v.object({
    id: v.string(),
    attributes: v.optional(v.record(v.string(), v.unknown()), {}),
    meta: v.optional(
      v.looseObject({ status: v.nullish(v.string()), created_at: v.nullish(v.string()) }),
      {},
    ),
  }),
  itemType: v.object({ attributes: v.looseObject({ api_key: v.string() }) }),
  locale: v.nullish(v.string()),
})

type PreviewRequest = v.InferOutput<typeof previewRequestSchema>
type Version = 'Draft' | 'Published'

interface PreviewLink {
  label: string
  url: string
  /** The page follows saves by itself, so the plugin need not offer to reload it. */
  realtimeUpdates?: true
}

async function pathOnRoute(
  model: RoutedModel,
  record: PreviewedRecord,
): Promise<string | undefined> {
  const [found] = await recordAddresses(model, { id: { eq: record.id } })
  if (found || !currentScope().draft) return found?.path
  // The Delivery API hides an invalid draft. The form's slug leads to a page that says why.
  const slug = slugInForm(record.attributes[slugFieldOf(model)])
  return slug && pathWithSlug(model.route, slug)
}

/** The record's path in the scope's market, as a draft or as published. */
export async function pathOfRecord(
  apiKey: string,
  item: PreviewedRecord,
): Promise<string | undefined> {
  const model = knownModel(apiKey)
  if (!model) return
  const preview = previews[model.apiKey]
  if (preview) return preview(item)
  return isRouted(model) ? pathOnRoute(model, item) : undefined
}

/** An address that turns draft mode on or off, and then leads to the path. */
function urlThroughDraftMode(market: Market, path: string, grant?: string): string {
  const redirect = `redirect=${encodeURIComponent(marketPath(market, path))}`
  const route = grant
    ? `/api/draft-mode/enable?token=${grant}&${redirect}`
    : `/api/draft-mode/disable?${redirect}`
  return marketUrl({ ...market, prefix: '' }, settings().NUXT_PUBLIC_SITE_URL, route)
}

/** The sidebar offers click-to-edit only on a draft link, so a published record gets one too. */
function versionsOf({ item }: PreviewRequest): Version[] {
  const versions: Version[] = []
  if (settings().NUXT_DATOCMS_DRAFT_KEY) versions.push('Draft')
  if (item.meta.status !== 'draft') versions.push('Published')
  return versions
}

/** The Web Previews contract: a link to each version, in each market of the form's locale. */
export async function previewLinks(request: PreviewRequest): Promise<PreviewLink[]> {
  const locale = request.locale ?? markets[0]?.locale
  const shownMarkets = markets.filter((market) => market.locale === locale)
  const sessionEnd = newSessionEnd()
  // Counted from the record's creation, so that a new record's link lasts through its first hour.
  const createdAt = new Date(Date.parse(request.item.meta.created_at ?? '') || 0)

  async function linkTo(market: Market, version: Version): Promise<PreviewLink | undefined> {
    const draft = version === 'Draft' ? { sessionEnd, timeTravels: false } : undefined
    const scope = createScope({ market, draft, requestId: currentScope().requestId })
    const path = await runInScope(scope, () =>
      pathOfRecord(request.itemType.attributes.api_key, request.item),
    )
    if (!path) return
    const marketNote = shownMarkets.length > 1 ? ` (${market.label})` : ''
    const label = `${version} version${marketNote}`
    if (!draft) return { label, url: urlThroughDraftMode(market, path) }
    const url = urlThroughDraftMode(market, path, stableGrant(createdAt))
    return { label, url, realtimeUpdates: true }
  }

  const links = await Promise.all(
    shownMarkets.flatMap((market) => versionsOf(request).map((version) => linkTo(market, version))),
  )
  return links.filter((link) => !!link)
}
