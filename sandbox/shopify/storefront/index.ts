import { OperationTypeNode } from 'graphql'
import { getHeader } from 'h3'
import type { H3Event, Router } from 'h3'
import type { Traffic } from '../../core/traffic'
import { answerConsentQuery, isConsentQuery } from '../analytics/consent'
import { cartMutations, cartQuery } from '../cart/api'
import { GraphqlApi } from '../graphql/api'
import type { ApiObject, ApiRequest, Operation } from '../graphql/api'
import { costOf } from '../graphql/cost'
import { graphqlEndpoint, refuse } from '../graphql/endpoint'
import { apiError } from '../graphql/errors'
import type { Shop } from '../shop'
import { countryFor, languageFor } from '../store/markets'
import { queryFields } from './queries'
import type { View, VisitorConsent } from './view'

const MAX_TOKENLESS_COST = 1000
const BOT_BURST = 40
const BOT_CALLS_PER_SECOND = 20

type Access = 'public' | 'private' | 'tokenless' | 'denied'

interface InContext {
  country?: string | null
  language?: string | null
  visitorConsent?: VisitorConsent | null
}

/** Each call adds one to the level, which drains at a steady rate. */
class LeakyBucket {
  private level = 0
  private lastCallAt = 0

  /** Counts a call, and says whether there was room for it. */
  admit(): boolean {
    const now = Date.now()
    const drained = ((now - this.lastCallAt) / 1000) * BOT_CALLS_PER_SECOND
    this.level = Math.max(0, this.level - drained)
    this.lastCallAt = now
    if (this.level + 1 > BOT_BURST) return false
    this.level += 1
    return true
  }
}

function accessOf(event: H3Event, { credentials }: Shop): Access {
  const privateToken = getHeader(event, 'shopify-storefront-private-token')
  const publicToken = getHeader(event, 'x-shopify-storefront-access-token')
  if (privateToken) return privateToken === credentials.privateToken ? 'private' : 'denied'
  if (publicToken) return publicToken === credentials.publicToken ? 'public' : 'denied'
  return 'tokenless'
}

function checkTokenlessCost(operation: Operation): void {
  const cost = costOf(operation)
  if (cost <= MAX_TOKENLESS_COST) return
  throw apiError(
    'MAX_COMPLEXITY_EXCEEDED',
    `Complexity of ${cost} exceeds the limit of ${MAX_TOKENLESS_COST} for calls without a token.`,
  )
}

function viewFor(shop: Shop, context: InContext): View {
  return {
    shop,
    country: countryFor(context.country),
    language: languageFor(context.language),
    consent: context.visitorConsent,
  }
}

function rootFields({ definition }: Operation, view: View): ApiObject {
  if (definition.operation === OperationTypeNode.MUTATION) return cartMutations(view)
  return { ...queryFields(view), cart: ({ id }: { id: string }) => cartQuery(id, view) }
}

/** The Storefront API. */
export function storefrontRoutes(shop: Shop, traffic: Traffic, router: Router): void {
  const api = new GraphqlApi('storefront')
  const botQuota = new LeakyBucket()

  /** Buyers have no quota. A server that names no buyer counts as a bot. */
  function isThrottled(event: H3Event, access: Access): boolean {
    const isBot = access === 'private' && !getHeader(event, 'shopify-storefront-buyer-ip')
    if (!isBot || !traffic.faultsOf(event).rateLimit) return false
    return !botQuota.admit()
  }

  async function answer(request: ApiRequest, event: H3Event): Promise<object> {
    const access = accessOf(event, shop)
    if (access === 'denied') {
      return refuse(event, 401, [{ message: '', extensions: { code: 'UNAUTHORIZED' } }])
    }
    if (isThrottled(event, access)) return { errors: [apiError('THROTTLED', 'Throttled')] }
    if (isConsentQuery(request)) return answerConsentQuery(request, event)

    // Shopify answers `@inContext` with the country and language that it really used.
    let extensions: object | undefined
    const { grantedScopes } = shop
    const result = await api.run({ ...request, grantedScopes }, (operation) => {
      if (access === 'tokenless') checkTokenlessCost(operation)
      const view = viewFor(shop, operation.context)
      if (Object.keys(operation.context).length > 0) {
        extensions = { context: { country: view.country.isoCode, language: view.language } }
      }
      return rootFields(operation, view)
    })
    return { ...result, extensions }
  }

  router.post('/api/:version/graphql.json', graphqlEndpoint(traffic, answer))
}
