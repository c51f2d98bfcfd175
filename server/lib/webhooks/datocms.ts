import { setTimeout as sleep } from 'node:timers/promises'
import type { H3Event } from 'h3'
import keepSettingsJob from '../../jobs/keep-settings'
import pathsJob from '../../jobs/paths'
import pathsAgainJob from '../../jobs/paths-again'
import recrawlJob from '../../jobs/recrawl'
import { purge, withdraw } from '../cache/purge'
import { indexesRefreshed } from '../content/content-index'
import { knownModel } from '../content/models'
import { noteHeard, notePublication } from '../content/watch/notes'
import { readBounded } from '../http/body'
import { assertBearer, parseJson } from '../http/endpoint'
import { settings } from '../settings'
import { acknowledgeAfter, MAX_WEBHOOK_BYTES } from './common'
import { sentAt, subjectsOf } from './datocms-evidence'
import { payloadSchema, planWebhook, publishedId, withdrawnTags } from './datocms-plan'
import type { PlannedJob } from './datocms-plan'
import { noteWebhook } from './receipts'

/** DatoCMS gives a webhook eight seconds. */
const INDEX_WAIT_MS = 3000

const JOBS = {
  'keep-settings': keepSettingsJob,
  'paths': pathsJob,
  'paths-again': pathsAgainJob,
  'recrawl': recrawlJob,
}

function enqueuePlanned({ name, delayMs }: PlannedJob): Promise<void> {
  return JOBS[name].enqueue(null, { batched: true, delayMs })
}

export async function receiveDatoCmsWebhook(event: H3Event): Promise<{ handled: boolean }> {
  assertBearer(event, settings().NUXT_DATOCMS_WEBHOOK_SECRET)
  const body = await readBounded(event, MAX_WEBHOOK_BYTES)
  await noteWebhook('datocms')
  const payload = parseJson(payloadSchema, body)
  const site = { environment: settings().NUXT_DATOCMS_ENVIRONMENT, findModel: knownModel }
  const plan = planWebhook(payload, site)
  if (!plan) return { handled: false }

  const purges = plan.purge ? [purge(plan.purge)] : []
  const jobs = plan.jobs.map(enqueuePlanned)
  const reply = await acknowledgeAfter(withdraw(withdrawnTags(payload)), ...purges, ...jobs)

  await noteHeard(subjectsOf(payload), sentAt(payload))
  const recordId = publishedId(payload, site)
  if (recordId) await notePublication(recordId)
  await Promise.race([indexesRefreshed(), sleep(INDEX_WAIT_MS, undefined, { ref: false })])
  return reply
}
