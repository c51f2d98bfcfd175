import type { VariablesOf } from 'gql.tada'
import { currentScope } from '../../scope'
import { storefront } from '../client'
import { outcomeOf } from './calls'
import type { Outcome } from './calls'
import { BuyerMutation, CreateMutation } from './documents'

type CartInput = VariablesOf<typeof CreateMutation>['input']
type Identity = VariablesOf<typeof BuyerMutation>['buyerIdentity']
export type Country = Identity['countryCode']

export interface Buyer {
  /** Whether the request names its market. One that does not leaves the cart in its country. */
  inMarket: boolean
  /** The signed-in customer's access token. Asked for only when needed, since it may cost a refresh. */
  customerToken: () => Promise<string | undefined>
}

const marketCountry = (): Country => currentScope().market.country as Country

export function countryFor(buyer: Buyer, current: Country): Country {
  return buyer.inMarket || !current ? marketCountry() : current
}

/** A token that Shopify no longer accepts must not stand between a shopper and a cart. */
async function asCustomerOrGuest(
  buyer: Buyer,
  countryCode: Country,
  send: (identity: Identity) => Promise<Outcome>,
): Promise<Outcome> {
  const customerAccessToken = await buyer.customerToken()
  const outcome = await send({ countryCode, customerAccessToken })
  return outcome.userErrors.some(({ field }) => field?.includes('customerAccessToken'))
    ? send({ countryCode })
    : outcome
}

export function identifyBuyer(cartId: string, buyer: Buyer, country: Country): Promise<Outcome> {
  return asCustomerOrGuest(buyer, country, (buyerIdentity) =>
    outcomeOf(storefront(BuyerMutation, { cartId, buyerIdentity })),
  )
}

export function createCart(buyer: Buyer, input: CartInput): Promise<Outcome> {
  return asCustomerOrGuest(buyer, marketCountry(), (buyerIdentity) =>
    outcomeOf(storefront(CreateMutation, { input: { ...input, buyerIdentity } })),
  )
}
