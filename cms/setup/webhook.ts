import type { ApiTypes } from '@datocms/cma-client-node'
import type { Deployment } from './deployment'
import type { ModelContext } from './field-attributes'
import { additions, changedNames, hasChanges } from './merge'
import type { SharedState } from './project'
import type { Step } from './types'

function events({ model, itemTypeId }: ModelContext): ApiTypes.Webhook['events'] {
  const editorsModels = model.models.filter(({ writtenBySite }) => !writtenBySite)
  // The client's type asks for a list that is not empty.
  const modelIds = editorsModels.map(({ apiKey }) => itemTypeId(apiKey)) as [string, ...string[]]
  return [
    { entity_type: 'cda_cache_tags', event_types: ['invalidate'] },
    {
      entity_type: 'item',
      event_types: ['update', 'publish', 'unpublish', 'delete'],
      filters: [{ entity_type: 'item_type', entity_ids: modelIds }],
    },
    { entity_type: 'environment', event_types: ['promote'] },
  ]
}

export function planWebhook(
  { name, siteUrl }: Deployment,
  secret: string,
  context: ModelContext,
  { webhooks }: SharedState,
): Step[] {
  const url = `${siteUrl}/api/webhooks/datocms`
  const wanted = {
    url,
    headers: { Authorization: `Bearer ${secret}` },
    events: events(context),
    enabled: true,
    auto_retry: true,
    payload_api_version: '3',
    custom_payload: null,
  }
  const current = webhooks.find((webhook) => webhook.name === name)
  if (!current) {
    const body = { ...wanted, name, http_basic_user: null, http_basic_password: null }
    const create: Step = {
      summary: `Create the webhook "${name}" to ${url}`,
      needs: { webhooks: 1 },
      run: (client) => client.webhooks.create(body),
    }
    return [create]
  }

  const changes = additions(current, wanted)
  if (!hasChanges(changes)) return []
  const update: Step = {
    summary: `Update the webhook "${name}" to ${url}: ${changedNames(changes)}`,
    run: (client) => client.webhooks.update(current.id, changes),
  }
  return [update]
}
