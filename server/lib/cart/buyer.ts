import { getQuery } from 'h3'
import { MARKET_PARAM } from '#vetrina/shared/markets'
import { customerToken } from '../account/session'
import type { Buyer } from '../commerce/cart/buyer'
import { optional } from '../failures'
import { visitorEvent } from '../http/cookies'
import { currentScope } from '../scope'

export function currentBuyer(): Buyer {
  const event = visitorEvent()
  const isPage = !event.path.startsWith('/api/')
  return {
    inMarket: isPage || MARKET_PARAM in getQuery(event) || !!currentScope().market.host,
    customerToken: () => optional('the customer’s sign-in', () => customerToken(), undefined),
  }
}
