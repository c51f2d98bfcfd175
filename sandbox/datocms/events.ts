import { randomUUID } from 'node:crypto'
import { Courier } from '../core/courier'
import type { Environment } from './environment'
import type { Project } from './project'
import type { Entity, Webhook } from './types'

const BATCH_MS = 30

export interface Occurrence {
  environmentId: string
  entityType: string
  eventType: string
  entity: Omit<Entity<unknown>, 'relationships'>
  previous?: Entity<unknown>
  itemType?: Entity<unknown>
}

/** Tells webhooks and real-time channels what has changed. */
export class Events {
  readonly listeners = new Set<(environment: Environment) => void>()
  private readonly courier = new Courier()
  private readonly batches = new Map<Environment, { tags: Set<string>; webhooks: Webhook[] }>()

  constructor(private readonly project: Project) {}

  announce(occurrence: Occurrence, webhooks = this.enabledWebhooks()): void {
    const { environmentId, entityType, eventType, entity, previous, itemType } = occurrence
    const subjects: Record<string, string | undefined> = {
      item_type: itemType?.id,
      item: entity.id,
      environment: environmentId,
      environment_type: environmentId === this.project.primaryId ? 'primary' : 'sandbox',
    }
    for (const { id, attributes } of webhooks) {
      const wanted = attributes.events.some(
        (event) =>
          event.entity_type === entityType &&
          (event.event_types as string[]).includes(eventType) &&
          (event.filters ?? []).every((filter) =>
            filter.entity_ids.includes(subjects[filter.entity_type] ?? ''),
          ),
      )
      if (!wanted) continue
      const payload = {
        webhook_call_id: randomUUID(),
        webhook_id: id,
        site_id: this.project.environment()!.site.id,
        environment: environmentId,
        is_environment_primary: subjects.environment_type === 'primary',
        event_triggered_at: new Date().toISOString(),
        entity_type: entityType,
        event_type: eventType,
        entity,
        previous_entity: previous,
        related_entities: itemType ? [itemType] : [],
      }
      const basic = attributes.http_basic_user
        ? {
            authorization: `Basic ${btoa(`${attributes.http_basic_user}:${attributes.http_basic_password}`)}`,
          }
        : undefined
      const body = (count: number): string =>
        JSON.stringify({ ...payload, attempted_auto_retries_count: count })
      void this.courier.send({
        url: attributes.url,
        headers: { ...basic, ...attributes.headers },
        body,
        timeoutMs: 8000,
        retries: attributes.auto_retry ? 7 : 0,
      })
    }
  }

  /** `tags` are those of the published content that changed, if any did. */
  contentChanged(environment: Environment, tags: string[]): void {
    const waiting = this.batches.get(environment)
    const batch = waiting ?? { tags: new Set<string>(), webhooks: [] }
    tags.forEach((tag) => batch.tags.add(tag))
    batch.webhooks = this.enabledWebhooks()
    if (waiting) return
    this.batches.set(environment, batch)
    setTimeout(() => {
      this.batches.delete(environment)
      this.listeners.forEach((listener) => listener(environment))
      const entity = {
        id: 'cda_cache_tags',
        type: 'cda_cache_tags',
        attributes: { tags: [...batch.tags] },
      }
      if (batch.tags.size)
        this.announce(
          {
            environmentId: environment.id,
            entityType: 'cda_cache_tags',
            eventType: 'invalidate',
            entity,
          },
          batch.webhooks,
        )
    }, BATCH_MS).unref()
  }

  close(): void {
    this.courier.close()
  }

  private enabledWebhooks(): Webhook[] {
    return this.project.webhooks.all().filter(({ attributes }) => attributes.enabled)
  }
}
