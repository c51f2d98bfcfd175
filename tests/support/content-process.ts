import { once } from 'node:events'
import { createServer } from 'node:http'
import { createApp, defineEventHandler, readRawBody, toNodeListener } from 'h3'
import { receiveDatoCmsWebhook } from '#vetrina/server/lib/webhooks/datocms'
import type { Shop } from './shop'

export interface WebhookDoor {
  /** Decides, by a webhook's `entity_type`, whether it is lost on its way. */
  loses: (entityType: string) => boolean
  /** Makes a change, and waits until its cache tags have been purged or lost. */
  change: <Result>(work: () => Promise<Result>) => Promise<Result>
  close: () => void
}

/** Takes a sandbox's DatoCMS webhooks in this process, in place of a site. */
export async function openWebhookDoor(sandbox: Shop): Promise<WebhookDoor> {
  let onInvalidation = (): void => {}
  const receptions: Promise<unknown>[] = []
  const app = createApp()
  const server = createServer(toNodeListener(app))
  const door: WebhookDoor = {
    loses: () => false,
    async change(work) {
      const invalidated = new Promise<void>((resolve) => {
        onInvalidation = resolve
      })
      const result = await work()
      await invalidated
      // The record's own webhook was sent first, but may take longer.
      await Promise.allSettled(receptions)
      return result
    },
    close: () => server.close().closeAllConnections(),
  }

  const receive = defineEventHandler(async (event) => {
    const payload = JSON.parse((await readRawBody(event)) ?? '{}')
    if (!door.loses(payload.entity_type)) {
      const reception = receiveDatoCmsWebhook(event)
      receptions.push(reception)
      await reception
    }
    // A retry tells of a change from before the door was open.
    const isNew = payload.attempted_auto_retries_count === 0
    if (payload.entity_type === 'cda_cache_tags' && isNew) onInvalidation()
    return {}
  })
  app.use('/api/webhooks/datocms', receive)
  await once(server.listen(Number(sandbox.ports.PORT), 'localhost'), 'listening')
  return door
}
