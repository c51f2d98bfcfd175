import type { FormPost } from '#vetrina/shared/forms'
import { defineJob } from '../lib/jobs/define-job'
import { JobRefused } from '../lib/jobs/queue'
import { requiredSetting, settings } from '../lib/settings'

const TIMEOUT_MS = 8000
const STATUSES_TO_RETRY = [408, 425, 429]

async function send(post: FormPost): Promise<Response> {
  const headers = new Headers({ 'content-type': 'application/json', 'idempotency-key': post.id })
  const token = settings().NUXT_FORMS_TOKEN
  if (token) headers.set('authorization', `Bearer ${token}`)
  try {
    return await fetch(requiredSetting('NUXT_FORMS_URL'), {
      method: 'POST',
      headers,
      body: JSON.stringify(post),
      redirect: 'manual',
      signal: AbortSignal.timeout(TIMEOUT_MS),
    })
  } catch {
    // The cause may quote the address, which is often a secret.
    throw new Error('The endpoint in NUXT_FORMS_URL did not answer.')
  }
}

/** The endpoint's reply is never read: it may repeat the post, and errors are logged. */
async function deliver(post: FormPost): Promise<void> {
  const { ok, status, body } = await send(post)
  await body?.cancel().catch(() => {})
  if (ok) return

  const message = `The endpoint in NUXT_FORMS_URL answered ${status}.`
  if (status >= 500 || STATUSES_TO_RETRY.includes(status)) throw new Error(message)
  throw new JobRefused(message)
}

/** Delivers a post of the block `form`. */
export default defineJob<FormPost>({
  name: 'form-block-post',
  lane: 'forms',
  keepFailedDays: 14,
  isEnabled: () => !!settings().NUXT_FORMS_URL,
  run: deliver,
})
