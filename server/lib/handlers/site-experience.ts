import { readAccessNotes } from '../account/access-notes'
import type { AccessNotes } from '../account/access-notes'
import { isServerless } from '../hosting'
import { settings } from '../settings'
import type { Service } from '../settings-check'
import { lastWebhookAt } from '../webhooks/receipts'

/** What only the running site can know of its services. */
export interface SiteExperience {
  /** False on a serverless host without Redis, where the rest is always empty. */
  remembers: boolean
  lastWebhookAt: Record<Service, string | null>
  accountAccess: AccessNotes
}

export async function siteExperience(): Promise<SiteExperience> {
  return {
    remembers: !isServerless() || !!settings().NUXT_REDIS_URL,
    lastWebhookAt: {
      shopify: await lastWebhookAt('shopify'),
      datocms: await lastWebhookAt('datocms'),
    },
    accountAccess: await readAccessNotes(),
  }
}
