import type { H3Event } from 'h3'
import { markets } from '#vetrina-config'
import { marketPath } from '#vetrina/shared/markets'
import { takeAttempt } from '../account/attempts'
import { accountFlash } from '../account/notice'
import { customerIdOf, finishSignIn, GrantRefused, signOutUrl } from '../account/oidc'
import type { Attempt, Tokens } from '../account/oidc'
import { currentTokens, forgetTokens, storeTokens } from '../account/session'
import { VisitorCart } from '../cart/visitor-cart'
import { optional, ServiceError } from '../failures'
import { seeOther, seePage } from '../http/redirects'
import { currentScope, inMarket } from '../scope'

/** Undefined if Shopify refuses the callback's code, or cannot be reached. */
async function tokensFor(query: URLSearchParams, attempt: Attempt): Promise<Tokens | undefined> {
  try {
    return await finishSignIn(query, attempt)
  } catch (error) {
    if (error instanceof GrantRefused || error instanceof ServiceError) return undefined
    throw error
  }
}

export async function completeSignIn(event: H3Event, query: URLSearchParams): Promise<void> {
  const attempt = await takeAttempt(query.get('state') ?? '')
  if (!attempt) {
    // Back or a reload repeats a callback that has already signed its customer in.
    const isSignedIn = !!(await currentTokens())
    return seePage(event, isSignedIn ? '/account' : '/account/failed')
  }
  const market = markets.find(({ id }) => id === attempt.marketId) ?? currentScope().market
  const tokens = await inMarket(market, () => tokensFor(query, attempt))
  if (!tokens) return seeOther(event, marketPath(market, '/account/failed'))

  const cart = await VisitorCart.open()
  // The customer before this one may have left without signing out.
  const previous = await currentTokens()
  if (previous && customerIdOf(previous) !== customerIdOf(tokens)) await cart.forgetCustomer()

  await storeTokens(tokens)
  await cart.tieToCustomer()
  return seeOther(event, attempt.returnTo)
}

export async function signOut(event: H3Event): Promise<void> {
  const tokens = await currentTokens()
  forgetTokens()
  accountFlash.take()
  const cart = await VisitorCart.open()
  await cart.forgetCustomer()
  if (!tokens) return seePage(event, '/')

  const url = await optional('signing out of Shopify', () => signOutUrl(tokens), undefined)
  return url ? seeOther(event, url) : seePage(event, '/')
}
