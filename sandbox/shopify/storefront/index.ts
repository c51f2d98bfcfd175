import { OperationTypeNode } from 'graphql'
import { createRouter, getHeader } from 'h3'
import type { H3Event, Router } from 'h3'
import type { SandboxContext } from '../../core/service'
import { cartMutations, cartQuery } from '../cart/api'
import { GraphqlApi } from '../graphql/api'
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

interface InContext {
  country?: string | null
  language?: string | null
  visitorConsent?: VisitorConsent | null
}

function accessOf(
  event: H3Event,
  { credentials }: Shop,
): 'public' | 'private' | 'tokenless' | 'denied' {
  const privateToken = getHeader(event, 'shopify-storefront-private-token')
  const publicToken = getHeader(event, 'x-shopify-storefront-access-token')
  if (privateToken) return privateToken === credentials.privateToken ? 'private' : 'denied'
  if (publicToken) return publicToken === credentials.publicToken ? 'public' : 'denied'
  return 'tokenless'
}

/** Gives whether there is room for one more call. */
function leakyBucket(): () => boolean {
  let level = 0
  let lastCall = 0
  return () => {
    level = Math.max(0, level - ((Date.now() - lastCall) / 1000) * BOT_CALLS_PER_SECOND)
    lastCall = Date.now()
    if (level + 1 > BOT_BURST) return false
    level++
    return true
  }
}

export function storefrontRoutes(
  shop: Shop,
  { traffic }: SandboxContext,
  router: Router = createRouter(),
): Router {
  const api = new GraphqlApi('storefront')
  const hasRoom = leakyBucket()

  return router.post(
    '/api/:version/graphql.json',
    graphqlEndpoint(traffic, async (request, event) => {
      const access = accessOf(event, shop)
      if (access === 'denied')
        return refuse(event, 401, [{ message: '', extensions: { code: 'UNAUTHORIZED' } }])
      // Buyers have no quota. A server that names no buyer counts as a bot.
      const isBot = access === 'private' && !getHeader(event, 'shopify-storefront-buyer-ip')
      if (isBot && traffic.faultsOf(event).rateLimit && !hasRoom())
        return { errors: [apiError('THROTTLED', 'Throttled')] }

      let extensions: object | undefined
      const result = await api.run(request, (operation) => {
        const cost = access === 'tokenless' ? costOf(operation) : 0
        if (cost > MAX_TOKENLESS_COST)
          throw apiError(
            'MAX_COMPLEXITY_EXCEEDED',
            `Complexity of ${cost} exceeds the limit of ${MAX_TOKENLESS_COST} for calls without a token.`,
          )
        const context: InContext = operation.context
        const view: View = {
          shop,
          country: countryFor(context.country),
          language: languageFor(context.language),
          consent: context.visitorConsent,
        }
        if (Object.keys(context).length)
          extensions = { context: { country: view.country.isoCode, language: view.language } }
        return operation.definition.operation === OperationTypeNode.MUTATION
          ? cartMutations(view)
          : { ...queryFields(view), cart: ({ id }: { id: string }) => cartQuery(id, view) }
      })
      return { ...result, extensions }
    }),
  )
}
