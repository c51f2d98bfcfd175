import { randomUUID } from 'node:crypto'
import { Courier } from '../core/courier'
import type { Environment } from './environment'
import type { Project } from './project'
import type { Entity, Webhook } from './types'

const BATCH_MS = 30
const WEBHOOK_TIMEOUT_MS = 8000
const AUTO_RETRIES = 7

interface WebhookEvent {
  environmentId: string
  entityType: string
  eventType: string
  entity: Omit<Entity<unknown>, 'relationships'>
  previous?: Entity<unknown>
  itemType?: Entity<unknown>
}

/** Changes that came close together, and are reported as one. */
interface Batch {
  tags: Set<string>
  /** Those that were enabled at the batch's latest change. */
  webhooks: Webhook[]
}

function isSubscribed(webhook: Webhook, event: WebhookEvent, isPrimary: boolean): boolean {
  const idsByFilterType: Record<string, string | undefined> = {
    item_type: event.itemType?.id,
    item: event.entity.id,
    environment: event.environmentId,
    environment_type: isPrimary ? 'primary' : 'sandbox',
  }
  return webhook.attributes.events.some((subscription) => {
    if (subscription.entity_type !== event.entityType) return false
    if (!(subscription.event_types as string[]).includes(event.eventType)) return false
    const filters = subscription.filters ?? []
    return filters.every((filter) =>
      filter.entity_ids.includes(idsByFilterType[filter.entity_type] ?? ''),
    )
  })
}

function headersOf({ attributes }: Webhook): Record<string, string> {
  const { headers, http_basic_user: user, http_basic_password: password } = attributes
  if (!user) return headers
  const credentials = btoa(`${user}:${password}`)
  return { authorization: `Basic ${credentials}`, ...headers }
}

/** Tells webhooks and real-time channels what has changed. */
export class Events {
  readonly listeners = new Set<(environment: Environment) => void>()
  private readonly courier = new Courier()
  private readonly firstTries = new Set<Promise<void>>()
  private readonly batches = new Map<Environment, Batch>()

  constructor(private readonly project: Project) {}

  /** Sends an event to the webhooks that subscribe to it. */
  announce(event: WebhookEvent, webhooks = this.enabledWebhooks()): void {
    const isPrimary = event.environmentId === this.project.primaryId
    for (const webhook of webhooks) {
      if (isSubscribed(webhook, event, isPrimary)) this.deliver(webhook, event, isPrimary)
    }
  }

  /** `tags` are those of the published content that changed, if any did. */
  contentChanged(environment: Environment, tags: string[]): void {
    const batch = this.batches.get(environment) ?? this.startBatch(environment)
    for (const tag of tags) batch.tags.add(tag)
    batch.webhooks = this.enabledWebhooks()
  }

  /** Sends what is being batched, and resolves when each webhook so far has had its first try. */
  async deliverNow(): Promise<void> {
    for (const [environment, batch] of this.batches) this.flush(environment, batch)
    await Promise.all(this.firstTries)
  }

  close(): void {
    this.courier.close()
  }

  private deliver(webhook: Webhook, event: WebhookEvent, isPrimary: boolean): void {
    const payload = {
      webhook_call_id: randomUUID(),
      webhook_id: webhook.id,
      site_id: this.project.environment()?.site.id,
      environment: event.environmentId,
      is_environment_primary: isPrimary,
      event_triggered_at: new Date().toISOString(),
      entity_type: event.entityType,
      event_type: event.eventType,
      entity: event.entity,
      previous_entity: event.previous,
      related_entities: event.itemType ? [event.itemType] : [],
    }
    const firstTry = this.courier.send({
      url: webhook.attributes.url,
      headers: headersOf(webhook),
      body: (retries) => JSON.stringify({ ...payload, attempted_auto_retries_count: retries }),
      timeoutMs: WEBHOOK_TIMEOUT_MS,
      retries: webhook.attributes.auto_retry ? AUTO_RETRIES : 0,
    })
    this.firstTries.add(firstTry)
    void firstTry.finally(() => this.firstTries.delete(firstTry))
  }

  private startBatch(environment: Environment): Batch {
    const batch: Batch = { tags: new Set(), webhooks: [] }
    this.batches.set(environment, batch)
    setTimeout(() => this.flush(environment, batch), BATCH_MS).unref()
    return batch
  }

  private flush(environment: Environment, batch: Batch): void {
    const isFlushed = this.batches.get(environment) !== batch
    if (isFlushed) return
    this.batches.delete(environment)
    for (const listener of this.listeners) listener(environment)
    if (!batch.tags.size) return

    const invalidation = {
      environmentId: environment.id,
      entityType: 'cda_cache_tags',
      eventType: 'invalidate',
      entity: {
        id: 'cda_cache_tags',
        type: 'cda_cache_tags',
        attributes: { tags: [...batch.tags] },
      },
    }
    this.announce(invalidation, batch.webhooks)
  }

  private enabledWebhooks(): Webhook[] {
    return this.project.webhooks.all().filter(({ attributes }) => attributes.enabled)
  }
}
