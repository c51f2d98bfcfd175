import type { H3Event } from 'h3'
import { markets } from '#vetrina-config'
import { marketPath } from '#vetrina/shared/markets'
import { beginSignIn, finishSignIn, GrantRefused, signOutUrl } from '../account/oidc'
import type { Attempt } from '../account/oidc'
import { sealedCookie } from '../account/sealed'
import { currentTokens, forgetTokens, storeTokens } from '../account/session'
import { storeCartId, storedCartId } from '../cart/cookies'
import { currentBuyer } from '../cart/visitor-cart'
import { anonymousCopy, tieCustomer } from '../commerce/cart/checkout'
import { optional, ServiceError } from '../failures'
import { currentScope, inMarket } from '../scope'
import { localTarget, seeOther, seePage } from '../http/redirects'

const attemptCookie = sealedCookie<Attempt & { returnTo: string; marketId: string }>(
  'sign_in',
  20 * 60,
)

/** Where Shopify is to sign the visitor in. `returnTo` can only be on this site. */
export async function signInUrl(returnTo: string | null): Promise<string> {
  const { url, attempt } = await beginSignIn()
  await attemptCookie.write({
    ...attempt,
    returnTo: localTarget(returnTo, '/account'),
    marketId: currentScope().market.id,
  })
  return url
}

/** An attempt is good for one callback, in the browser that began it. */
export async function completeSignIn(event: H3Event, query: URLSearchParams): Promise<void> {
  const attempt = await attemptCookie.read()
  attemptCookie.drop()
  const market = markets.find(({ id }) => id === attempt?.marketId) ?? currentScope().market
  try {
    if (!attempt) throw new GrantRefused()
    await storeTokens(await inMarket(market, () => finishSignIn(query, attempt)))
  } catch (error) {
    if (!(error instanceof GrantRefused || error instanceof ServiceError)) throw error
    return seeOther(event, marketPath(market, '/account/failed'))
  }
  const cartId = storedCartId()
  // Checkout ties the cart again, so a failure here loses nothing.
  if (cartId)
    await optional(
      'tying the cart to its customer',
      () => tieCustomer(cartId, currentBuyer()),
      null,
    )
  return seeOther(event, attempt.returnTo)
}

export async function signOut(event: H3Event): Promise<void> {
  const [tokens, cartId] = [await currentTokens(), storedCartId()]
  forgetTokens()
  // A cart that still knows the customer must not be left to the next person at this browser.
  if (tokens && cartId)
    storeCartId(await optional('untying the cart', () => anonymousCopy(cartId), undefined))
  const url =
    tokens && (await optional('signing out of Shopify', () => signOutUrl(tokens), undefined))
  return url ? seeOther(event, url) : seePage(event, '/')
}
