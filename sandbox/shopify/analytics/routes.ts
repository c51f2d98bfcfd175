import { defineEventHandler, readRawBody, setHeader } from 'h3'
import type { H3Event, Router } from 'h3'
import * as v from 'valibot'
import { refuse } from '../graphql/endpoint'
import { SHOP_ID } from '../identity'
import { PRIVACY_SCRIPT } from './privacy-script'

export const PRIVACY_SCRIPT_PATH = '/cdn/shopifycloud/consent-tracking-api.js'
export const EVENTS_PATH = '/.well-known/shopify/monorail/unstable/produce_batch'

const MAX_KEPT_EVENTS = 1000

const token = v.pipe(v.string(), v.nonEmpty())
const shopId = v.literal(Number(SHOP_ID))

const eventSchema = v.variant('schema_id', [
  v.object({
    schema_id: v.literal('trekkie_storefront_page_view/1.4'),
    payload: v.looseObject({ shopId, uniqToken: token, visitToken: token, url: token }),
  }),
  v.object({
    schema_id: v.literal('custom_storefront_customer_tracking/1.2'),
    payload: v.looseObject({ shop_id: shopId, unique_token: token, event_name: token }),
  }),
])
const batchSchema = v.pipe(v.string(), v.parseJson(), v.object({ events: v.array(v.unknown()) }))

/** Shopify's privacy script and its collector of events, which are kept in memory only. */
export function analyticsRoutes(router: Router): void {
  const received: object[] = []

  function keep(given: unknown): { status: number; message?: string } {
    const parsed = v.safeParse(eventSchema, given)
    if (!parsed.success) {
      return { status: 400, message: `${v.getDotPath(parsed.issues[0])} is missing or not valid.` }
    }
    received.push(parsed.output)
    if (received.length > MAX_KEPT_EVENTS) received.shift()
    return { status: 200 }
  }

  async function collect(event: H3Event): Promise<object> {
    setHeader(event, 'access-control-allow-origin', '*')
    const batch = v.safeParse(batchSchema, await readRawBody(event))
    if (!batch.success) return refuse(event, 400, 'The body is no batch of events.')
    return { result: batch.output.events.map(keep) }
  }

  function script(event: H3Event): string {
    setHeader(event, 'content-type', 'text/javascript')
    return PRIVACY_SCRIPT
  }

  router.get(PRIVACY_SCRIPT_PATH, defineEventHandler(script))
  router.post(EVENTS_PATH, defineEventHandler(collect))
  router.get(
    '/_sandbox/analytics',
    defineEventHandler(() => received),
  )
}
