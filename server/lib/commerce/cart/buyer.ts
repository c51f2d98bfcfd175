import type { VariablesOf } from 'gql.tada'
import { currentScope } from '../../scope'
import { storefront } from '../client'
import { payloadOf } from './calls'
import type { Payload } from './calls'
import { BuyerMutation, CreateMutation } from './mutations'

type CartInput = VariablesOf<typeof CreateMutation>['input']
type Identity = VariablesOf<typeof BuyerMutation>['buyerIdentity']
type Country = Identity['countryCode']

export interface Buyer {
  /** Whether the request names its market. One that does not leaves the cart in its country. */
  inMarket: boolean
  /** The signed-in customer's access token. A function, since it may cost a refresh. */
  customerToken: () => Promise<string | undefined>
}

function marketCountry(): Country {
  return currentScope().market.country as Country
}

export function countryFor(buyer: Buyer, current: Country): Country {
  return buyer.inMarket || !current ? marketCountry() : current
}

/** If Shopify no longer accepts the customer's token, the shopper goes on as a guest. */
async function asCustomerOrGuest(
  buyer: Buyer,
  countryCode: Country,
  send: (identity: Identity) => Promise<Payload>,
): Promise<Payload> {
  const customerAccessToken = await buyer.customerToken()
  const payload = await send({ countryCode, customerAccessToken })
  const isRefused = payload.userErrors.some(({ field }) => field?.includes('customerAccessToken'))
  return isRefused ? send({ countryCode }) : payload
}

export function identifyBuyer(cartId: string, buyer: Buyer, country: Country): Promise<Payload> {
  return asCustomerOrGuest(buyer, country, (buyerIdentity) =>
    payloadOf(storefront(BuyerMutation, { cartId, buyerIdentity })),
  )
}

export function createCart(buyer: Buyer, input: CartInput): Promise<Payload> {
  return asCustomerOrGuest(buyer, marketCountry(), (buyerIdentity) =>
    payloadOf(storefront(CreateMutation, { input: { ...input, buyerIdentity } })),
  )
}
