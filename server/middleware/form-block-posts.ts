import { defineEventHandler } from 'h3'
import { serverRoutes } from '#vetrina-routes'
import { FORM_PATH } from '#vetrina/shared/forms'
import { marketPath } from '#vetrina/shared/markets'
import { answerFormPost } from '../lib/forms/reply'
import { withoutQuery } from '../lib/http/address'
import { defineEndpoint } from '../lib/http/endpoint'
import { currentMarket } from '../lib/http/market'

const answer = defineEndpoint(answerFormPost)
const isSitesOwnRoute = serverRoutes.some(
  ({ pattern, method = 'POST' }) => pattern === FORM_PATH && method === 'POST',
)

/** A middleware, not a route, so that a post with a mistake can go on to the page at its path. */
export default defineEventHandler((event) => {
  if (event.method !== 'POST' || isSitesOwnRoute) return undefined
  if (withoutQuery(event.path) !== marketPath(currentMarket(), FORM_PATH)) return undefined
  return answer(event)
})
