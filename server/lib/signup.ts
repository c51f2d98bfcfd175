import type { H3Event } from 'h3'
import * as v from 'valibot'
import { isEmail } from './email'
import { log } from './log'
import { addressLimit } from './http/address-limit'
import { currentScope } from './scope'
import { settings } from './settings'

export const SIGNUP_STATUSES = { done: 200, invalid: 400, tooFast: 429, failed: 502 }
export type SignupOutcome = keyof typeof SIGNUP_STATUSES

const TIMEOUT_MS = 8000
const isWithinLimit = addressLimit(10, 60)

const schema = v.object({
  email: v.pipe(v.string(), v.trim(), v.check(isEmail)),
  consent: v.pipe(v.string(), v.trim(), v.nonEmpty(), v.maxLength(2000)),
})

/** The endpoint's status, or undefined when it did not answer. */
async function postSignup(signup: object): Promise<number | undefined> {
  const { NUXT_SIGNUP_URL: url, NUXT_SIGNUP_TOKEN: token } = settings()
  if (!url) return undefined

  const headers = new Headers({ 'content-type': 'application/json' })
  if (token) headers.set('authorization', `Bearer ${token}`)
  try {
    const response = await fetch(url, {
      method: 'POST',
      headers,
      body: JSON.stringify(signup),
      redirect: 'manual',
      signal: AbortSignal.timeout(TIMEOUT_MS),
    })
    await response.body?.cancel()
    return response.status
  } catch {
    return undefined
  }
}

/** It is done only when the endpoint has said so. The address is never logged. */
export async function signUp(
  event: H3Event,
  fields: unknown,
  subject: object = {},
): Promise<SignupOutcome> {
  const input = v.safeParse(schema, fields)
  if (!input.success) return 'invalid'
  if (!isWithinLimit(event)) return 'tooFast'

  const { market, now } = currentScope()
  const status = await postSignup({
    ...input.output,
    ...subject,
    market: market.id,
    language: market.languageTag,
    consentedAt: now.toISOString(),
  })
  if (status && status >= 200 && status < 300) return 'done'
  log.error({ status }, 'The sign-up endpoint did not take an address')
  return 'failed'
}
