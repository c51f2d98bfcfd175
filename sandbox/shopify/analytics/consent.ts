import { randomUUID } from 'node:crypto'
import { buildSchema, graphql } from 'graphql'
import { deleteCookie, getCookie, setCookie } from 'h3'
import type { H3Event } from 'h3'
import type { ApiRequest } from '../graphql/api'

const YEAR_S = 365 * 24 * 60 * 60
const COOKIE_OPTIONS = { path: '/', httpOnly: true, sameSite: 'lax', maxAge: YEAR_S } as const
const PURPOSES = ['analytics', 'marketing', 'preferences', 'saleOfData'] as const

type Choices = Partial<Record<(typeof PURPOSES)[number], boolean>>

/** No published schema has this field. It is written from the queries that Shopify's code sends. */
const schema = buildSchema(`
  input VisitorConsent {
    analytics: Boolean
    marketing: Boolean
    preferences: Boolean
    saleOfData: Boolean
  }
  type ConsentCookies {
    trackingConsentCookie: String
    cookieDomain: String
    shopifyUnique: String
    shopifyVisit: String
  }
  type ConsentManagement {
    cookies(visitorConsent: VisitorConsent!): ConsentCookies
  }
  type Query {
    consentManagement: ConsentManagement
  }
`)

/** Shopify's own cookie values are opaque. Ours are the choices, as a query string. */
function storedChoices(event: H3Event, given: Choices): URLSearchParams {
  const choices = new URLSearchParams(getCookie(event, '_shopify_essential'))
  for (const purpose of PURPOSES) {
    if (given[purpose] !== undefined) choices.set(purpose, given[purpose] ? 'yes' : 'no')
  }
  setCookie(event, '_shopify_essential', String(choices), COOKIE_OPTIONS)
  return choices
}

/** Keeps or issues a cookie of two tokens while its purpose is allowed, and else deletes it. */
function trackingTokens(event: H3Event, name: string, isAllowed: boolean): string[] {
  const known = getCookie(event, name)
  if (!isAllowed) {
    if (known) deleteCookie(event, name, { path: '/' })
    return []
  }
  const value = known ?? `${randomUUID()}.${randomUUID()}`
  setCookie(event, name, value, COOKIE_OPTIONS)
  return value.split('.')
}

export function isConsentQuery({ version, query }: ApiRequest): boolean {
  return version === 'unstable' && /\bconsentManagement\s*\{/.test(query)
}

/** An empty `visitorConsent` changes no choice, and renews the cookies. */
export function answerConsentQuery(request: ApiRequest, event: H3Event): Promise<object> {
  function cookies({ visitorConsent }: { visitorConsent: Choices }): object {
    const choices = storedChoices(event, visitorConsent)
    const allows = (purpose: string): boolean => choices.get(purpose) === 'yes'
    const [shopifyUnique, shopifyVisit] = trackingTokens(
      event,
      '_shopify_analytics',
      allows('analytics'),
    )
    trackingTokens(event, '_shopify_marketing', allows('marketing'))
    return { trackingConsentCookie: String(choices), shopifyUnique, shopifyVisit }
  }

  return graphql({
    schema,
    source: request.query,
    variableValues: request.variables,
    rootValue: { consentManagement: { cookies } },
  })
}
