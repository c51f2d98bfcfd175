import type { H3Event } from 'h3'
import * as v from 'valibot'
import { purge } from '../cache/purge'
import { contentTag } from '../cache/tags'
import { MODELS_THE_SITE_WRITES } from '../content/ids'
import { readBounded } from '../http/body'
import { assertBearer, parseJson } from '../http/endpoint'
import { settings } from '../settings'
import { accepting, enqueue, MAX_WEBHOOK_BYTES } from './common'

/** The Delivery API may show a publication a little after its webhook. */
const RECHECK_MS = 10_000
const RECRAWL_BATCH_MS = 5000

const payloadSchema = v.object({
  environment: v.optional(v.string()),
  is_environment_primary: v.optional(v.boolean()),
  entity_type: v.optional(v.string()),
  event_type: v.optional(v.string()),
  entity: v.optional(
    v.looseObject({ attributes: v.optional(v.looseObject({ tags: v.optional(v.unknown()) })) }),
  ),
  related_entities: v.optional(
    v.array(
      v.looseObject({
        type: v.string(),
        attributes: v.optional(v.looseObject({ api_key: v.optional(v.unknown()) })),
      }),
    ),
    [],
  ),
})

function recordJobs(model: string, eventType: string): Promise<void>[] {
  const job = (name: string, delayMs = 0): Promise<void> =>
    enqueue({ lane: 'content', name, data: null }, { batched: true, delayMs })
  // Dragging a page to another parent moves it at once, as an update.
  const mayHaveMoved = (model === 'article' && eventType === 'publish') || model === 'page'
  return [
    ...(model === 'site_setting' ? [job('keep-settings')] : []),
    ...(mayHaveMoved ? [job('paths'), job('paths-again', RECHECK_MS)] : []),
    ...(['publish', 'unpublish', 'delete'].includes(eventType)
      ? [job('recrawl', RECRAWL_BATCH_MS)]
      : []),
  ]
}

export async function receiveDatoCmsWebhook(event: H3Event): Promise<{ handled: boolean }> {
  assertBearer(event, settings().NUXT_DATOCMS_WEBHOOK_SECRET)
  const payload = parseJson(payloadSchema, await readBounded(event, MAX_WEBHOOK_BYTES))
  const { entity_type: subject, event_type: eventType = '' } = payload
  if (subject === 'environment' && eventType === 'promote')
    return accepting(purge('all'), ...recordJobs('page', 'publish'))
  const own = settings().NUXT_DATOCMS_ENVIRONMENT
  if (own ? (payload.environment ?? own) !== own : payload.is_environment_primary === false)
    return { handled: false }
  const tags = payload.entity?.attributes?.tags
  if (subject === 'cda_cache_tags' && Array.isArray(tags))
    return accepting(purge(tags.map(contentTag)))
  const model = String(
    payload.related_entities.find(({ type }) => type === 'item_type')?.attributes?.api_key,
  )
  return subject === 'item' && !MODELS_THE_SITE_WRITES.includes(model)
    ? accepting(...recordJobs(model, eventType))
    : { handled: false }
}
