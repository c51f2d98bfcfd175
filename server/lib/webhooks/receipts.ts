import { jobMemory } from '../jobs/memory'
import { log } from '../log'
import type { Service } from '../settings-check'

/** A bulk edit sends thousands of webhooks, and one write a minute says as much. */
const WRITE_INTERVAL_MS = 60_000

interface Receipt {
  receivedAt: string
}

const lastWrittenAt: Record<Service, number> = { shopify: 0, datocms: 0 }

const keyOf = (service: Service): string => `webhook-receipt-${service}`

/** Remembers that a genuine webhook has arrived. A failure to do so does not fail the webhook. */
export async function noteWebhook(service: Service): Promise<void> {
  const now = Date.now()
  if (now - lastWrittenAt[service] < WRITE_INTERVAL_MS) return
  lastWrittenAt[service] = now

  const receipt: Receipt = { receivedAt: new Date(now).toISOString() }
  try {
    await jobMemory().set(keyOf(service), receipt)
  } catch (error) {
    lastWrittenAt[service] = 0
    log.warn({ err: error }, "A webhook's arrival could not be remembered")
  }
}

/** To within a minute. Null if none has ever arrived. */
export async function lastWebhookAt(service: Service): Promise<string | null> {
  const receipt = await jobMemory().get<Receipt>(keyOf(service))
  return receipt?.receivedAt ?? null
}
