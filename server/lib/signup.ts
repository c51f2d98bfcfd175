import type { H3Event } from 'h3'
import * as v from 'valibot'
import { log } from './log'
import { buyerIp } from './http/buyer-ip'
import { rateLimit } from './http/rate-limit'
import { currentScope } from './scope'
import { settings } from './settings'

export const SIGNUP_STATUSES = { done: 200, invalid: 400, tooFast: 429, failed: 502 }
export type SignupOutcome = keyof typeof SIGNUP_STATUSES

const TIMEOUT_MS = 8000
const allows = rateLimit(10, 60)

const schema = v.object({
  email: v.pipe(
    v.string(),
    v.trim(),
    v.maxLength(254),
    v.regex(/^[^@\s]+@[^@\s.][^@\s]*\.[^@\s.]{2,}$/),
  ),
  consent: v.pipe(v.string(), v.trim(), v.nonEmpty(), v.maxLength(2000)),
})

/** It is done only when the endpoint has said so. The address is never logged. */
export async function signUp(event: H3Event, fields: unknown): Promise<SignupOutcome> {
  const { NUXT_SIGNUP_URL: url, NUXT_SIGNUP_TOKEN: token } = settings()
  const input = v.safeParse(schema, fields)
  if (!input.success) return 'invalid'
  if (!allows(buyerIp(event) ?? '')) return 'tooFast'
  const { market, now } = currentScope()
  const body = JSON.stringify({
    ...input.output,
    market: market.id,
    language: market.languageTag,
    consentedAt: now.toISOString(),
  })
  const headers = {
    'content-type': 'application/json',
    ...(token && { authorization: `Bearer ${token}` }),
  }
  const response = url
    ? await fetch(url, {
        method: 'POST',
        headers,
        body,
        redirect: 'manual',
        signal: AbortSignal.timeout(TIMEOUT_MS),
      }).catch(() => undefined)
    : undefined
  await response?.body?.cancel()
  if (!response?.ok)
    log.error({ status: response?.status }, 'The sign-up endpoint did not take an address')
  return response?.ok ? 'done' : 'failed'
}
