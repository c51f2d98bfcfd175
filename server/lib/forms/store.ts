import { getRequestHeader } from 'h3'
import type { H3Event } from 'h3'
import type { Answers, FormDefinition, FormPost } from '#vetrina/shared/forms'
import { marketUrl } from '#vetrina/shared/markets'
import deliveryJob from '../../jobs/form-block-post'
import { buyerIp } from '../http/buyer-ip'
import { log } from '../log'
import { currentScope } from '../scope'
import { signature } from '../secrets'
import { settings } from '../settings'
import { deliveredValues } from './answers'
import { withinMarket } from './find'

const MINUTE_MS = 60_000
/** How long a post counts as a repeat. Without a nonce, it may be a neighbour's equal answer. */
const REPEAT_MS = { withNonce: 60 * MINUTE_MS, withoutNonce: MINUTE_MS / 2 }

export interface AcceptedPost {
  form: FormDefinition
  page: string
  answers: Answers
  /** The form's script makes one for each visit. It is empty without JavaScript. */
  nonce: string
}

function digest(...parts: unknown[]): string {
  return signature('form post', JSON.stringify(parts)).toString('hex').slice(0, 32)
}

/** True once the post would survive a crash. On a serverless host it has then been delivered. */
export async function storePost(event: H3Event, accepted: AcceptedPost): Promise<boolean> {
  const { form, page, answers, nonce } = accepted
  const { market, now } = currentScope()
  const values = deliveredValues(form.questions, answers)
  const sender = nonce || [buyerIp(event), getRequestHeader(event, 'user-agent')]
  const key = digest(form.id, page, values, sender)

  const post: FormPost = {
    version: 1,
    // Instances that share no memory give a double click the same id.
    id: nonce ? key : digest(key, Math.floor(now.getTime() / MINUTE_MS)),
    form: form.name,
    page: marketUrl(market, settings().NUXT_PUBLIC_SITE_URL, withinMarket(page)),
    market: market.id,
    language: market.languageTag,
    sentAt: now.toISOString(),
    values,
    questions: form.questions.map(({ key, kind, label }) => ({ key, kind, label })),
  }
  const forMs = nonce ? REPEAT_MS.withNonce : REPEAT_MS.withoutNonce
  try {
    await deliveryJob.enqueue(post, { once: { key, forMs } })
    return true
  } catch (error) {
    // Only the message: an error of Redis carries its command, and so the post.
    log.error({ reason: (error as Error).message }, 'A form post was not taken')
    return false
  }
}
