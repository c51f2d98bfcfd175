import { isDeepStrictEqual } from 'node:util'
import * as v from 'valibot'
import type { ModelDefinition } from '#vetrina/cms/models/types'
import { contentTag, recordTag } from '../cache/tags'

/** The Delivery API may show a publication a little after its webhook. */
const RECHECK_MS = 10_000
const RECRAWL_BATCH_MS = 5000
const CHANGED_BY_DRAGGING = ['position', 'updated_at']

export const payloadSchema = v.object({
  environment: v.optional(v.string()),
  is_environment_primary: v.optional(v.boolean()),
  entity_type: v.optional(v.string()),
  event_type: v.optional(v.string(), ''),
  entity: v.optional(
    v.looseObject({
      id: v.optional(v.unknown()),
      attributes: v.optional(v.looseObject({ tags: v.optional(v.unknown()) })),
    }),
  ),
  previous_entity: v.nullish(v.looseObject({ attributes: v.optional(v.looseObject({})) })),
  event_triggered_at: v.optional(v.string()),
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

type Payload = v.InferOutput<typeof payloadSchema>

export interface PlannedJob {
  /** These names are stored with queued jobs. */
  name: 'keep-settings' | 'paths' | 'paths-again' | 'recrawl'
  delayMs: number
}

export interface WebhookPlan {
  purge?: 'all' | string[]
  jobs: PlannedJob[]
}

export interface SiteFacts {
  /** The DatoCMS environment that the site reads. Undefined for the primary one. */
  environment: string | undefined
  findModel: (apiKey: string) => ModelDefinition | undefined
}

const KEEP_SETTINGS: PlannedJob = { name: 'keep-settings', delayMs: 0 }
const CHECK_PATHS: PlannedJob[] = [
  { name: 'paths', delayMs: 0 },
  { name: 'paths-again', delayMs: RECHECK_MS },
]
const RECRAWL: PlannedJob = { name: 'recrawl', delayMs: RECRAWL_BATCH_MS }

function isAboutEnvironment(payload: Payload, environment: string | undefined): boolean {
  if (!environment) return payload.is_environment_primary !== false
  return payload.environment === undefined || payload.environment === environment
}

/** Without drafts, whatever is saved is on the site at once. */
function isLiveWhenSaved(model: ModelDefinition | undefined): boolean {
  return !!model?.route && !model.drafts
}

function mayHaveMoved(model: ModelDefinition | undefined, eventType: string): boolean {
  // Dragging a page to another parent moves it at once, as an update.
  if (model?.shape === 'tree' || isLiveWhenSaved(model)) return true
  return !!model?.route && eventType === 'publish'
}

/** Whether an update changed a record's fields and left it under its parent, as dragging does not. */
function isEditInPlace({ event_type, entity, previous_entity }: Payload): boolean {
  const before = previous_entity?.attributes
  const after = entity?.attributes
  if (event_type !== 'update' || !before || !after) return false
  if (before.parent_id !== after.parent_id) return false
  const fields = Object.keys(after).filter((key) => !CHANGED_BY_DRAGGING.includes(key))
  return fields.some((key) => !isDeepStrictEqual(before[key], after[key]))
}

function recordJobs(model: ModelDefinition | undefined, eventType: string): PlannedJob[] {
  const jobs: PlannedJob[] = []
  if (model?.apiKey === 'site_setting') jobs.push(KEEP_SETTINGS)
  if (mayHaveMoved(model, eventType)) jobs.push(...CHECK_PATHS)
  const changesWhatIsPublished = ['publish', 'unpublish', 'delete'].includes(eventType)
  if (changesWhatIsPublished || isLiveWhenSaved(model)) jobs.push(RECRAWL)
  return jobs
}

function modelOf(payload: Payload, site: SiteFacts): ModelDefinition | undefined {
  const itemType = payload.related_entities.find(({ type }) => type === 'item_type')
  return site.findModel(String(itemType?.attributes?.api_key))
}

/** What a DatoCMS webhook purges and enqueues. Undefined when it does not concern this site. */
export function planWebhook(payload: Payload, site: SiteFacts): WebhookPlan | undefined {
  const { entity_type: subject, event_type: eventType } = payload
  if (subject === 'environment' && eventType === 'promote') {
    return { purge: 'all', jobs: [...CHECK_PATHS, RECRAWL] }
  }
  if (!isAboutEnvironment(payload, site.environment)) return

  const tags = payload.entity?.attributes?.tags
  if (subject === 'cda_cache_tags' && Array.isArray(tags)) {
    return { purge: tags.map(contentTag), jobs: [] }
  }
  if (subject !== 'item') return

  const model = modelOf(payload, site)
  if (model?.writtenBySite) return
  const isDraftOfTreeRecord = model?.shape === 'tree' && model.drafts && isEditInPlace(payload)
  if (isDraftOfTreeRecord) return { jobs: [] }
  return { jobs: recordJobs(model, eventType) }
}

/** The id of the record that a webhook says has gone live, if editors write its model. */
export function publishedId(payload: Payload, site: SiteFacts): string | undefined {
  const { entity_type, event_type, entity } = payload
  if (entity_type !== 'item' || typeof entity?.id !== 'string') return undefined
  const model = modelOf(payload, site)
  if (!model || model.writtenBySite) return undefined
  const isLive = event_type === 'publish' || (event_type === 'create' && !model.drafts)
  return isLive ? entity.id : undefined
}

/** The tag of the record that a webhook says has left the site, if it says so. */
export function withdrawnTags({ entity_type, event_type, entity }: Payload): string[] {
  const hasLeft = entity_type === 'item' && ['unpublish', 'delete'].includes(event_type)
  return hasLeft && typeof entity?.id === 'string' ? [recordTag(entity.id)] : []
}
