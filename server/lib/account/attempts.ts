import { parseCookies } from 'h3'
import { visitorEvent } from '../http/cookies'
import { localTarget } from '../http/redirects'
import { currentScope } from '../scope'
import { beginSignIn } from './oidc'
import type { Attempt } from './oidc'
import { sealedCookie } from './sealed'

// Each sign-in under way has a cookie of its own, named for its `state`, so tabs do not clash.

export type StoredAttempt = Attempt & { returnTo: string; marketId: string }

const LIFETIME_S = 20 * 60
/** Cookies travel with every request, and servers refuse large headers. */
const MAX_ATTEMPTS = 4
const COOKIE_NAME = /^sign_in\.[\w-]{8}$/
/** The first release kept a single attempt, under this name. */
const SINGLE_COOKIE = 'sign_in'

const cookieCalled = (name: string) => sealedCookie<StoredAttempt>(name, LIFETIME_S)
const nameFor = (state: string): string => `sign_in.${state.slice(0, 8)}`

/** Oldest first, which is the order that browsers send cookies in. */
function attemptCookieNames(): string[] {
  const names = Object.keys(parseCookies(visitorEvent()))
  return names.filter((name) => name === SINGLE_COOKIE || COOKIE_NAME.test(name))
}

/** Where Shopify is to sign the visitor in. `returnTo` can only be on this site. */
export async function signInUrl(returnTo: string | null): Promise<string> {
  const { url, attempt } = await beginSignIn()
  const tooOld = attemptCookieNames().slice(0, -(MAX_ATTEMPTS - 1))
  for (const name of tooOld) cookieCalled(name).drop()

  await cookieCalled(nameFor(attempt.state)).write({
    ...attempt,
    returnTo: localTarget(returnTo, '/account'),
    marketId: currentScope().market.id,
  })
  return url
}

/** An attempt is good for one callback, in the browser that began it. */
export async function takeAttempt(state: string): Promise<StoredAttempt | undefined> {
  const sent = attemptCookieNames()
  const name = [nameFor(state), SINGLE_COOKIE].find((candidate) => sent.includes(candidate))
  if (!name) return undefined

  const cookie = cookieCalled(name)
  cookie.drop()
  return cookie.read()
}
