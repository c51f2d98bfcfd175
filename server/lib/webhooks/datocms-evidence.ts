import type * as v from 'valibot'
import { contentTag } from '../cache/tags'
import { withdrawnTags } from './datocms-plan'
import type { payloadSchema } from './datocms-plan'

type Payload = v.InferOutput<typeof payloadSchema>

/** The tags or the removal that a webhook names, which the check for lost webhooks looks for. */
export function subjectsOf(payload: Payload): string[] {
  const tags = payload.entity?.attributes?.tags
  if (payload.entity_type === 'cda_cache_tags' && Array.isArray(tags)) return tags.map(contentTag)
  return withdrawnTags(payload)
}

/** By DatoCMS's clock where it says, since its records' dates are compared with this. */
export function sentAt({ event_triggered_at: time }: Payload): number {
  return Date.parse(time ?? '') || Date.now()
}
