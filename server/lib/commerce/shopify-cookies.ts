import { isIP } from 'node:net'
import { appendResponseHeader, getRequestHeader, getRequestHost } from 'h3'
import type { H3Event } from 'h3'
import { markets } from '#vetrina-config'
import type { Consent } from '#vetrina/shared/analytics'
import { consentOf, reportsToShopify } from '../analytics'
import { currentScope } from '../scope'
import { settings } from '../settings'

/*
 * Shopify's own cookies live on our domain, and tie a cart to the visit that made it. Both ways
 * they pass by name, so Shopify neither reads ours nor overwrites one, such as `cart`.
 */

const SHOPIFY_COOKIE = /^(?:_shopify_\w+|_tracking_consent|_landing_page|_orig_referrer)$/
/** These hold the choice itself, so they may stay after a refusal. */
const ESSENTIAL_COOKIES = ['_shopify_essential', '_tracking_consent']

/** Of a `name=value` pair, or of a whole `Set-Cookie` line. */
function nameOf(cookie: string): string {
  const [name = ''] = cookie.split('=')
  return name.trim()
}

function isShopifys(cookie: string): boolean {
  return SHOPIFY_COOKIE.test(nameOf(cookie))
}

function isAllowed(cookie: string, consent: Consent | undefined): boolean {
  const name = nameOf(cookie)
  if (ESSENTIAL_COOKIES.includes(name)) return true
  if (!consent?.analytics) return false
  return name !== '_shopify_marketing' || consent.marketing
}

function sentCookies(event: H3Event): string[] {
  const pairs = getRequestHeader(event, 'cookie')?.split(';') ?? []
  return pairs.map((pair) => pair.trim()).filter(isShopifys)
}

function cookieHeader(pairs: string[]): Record<string, string> {
  return pairs.length > 0 ? { cookie: pairs.join('; ') } : {}
}

/** For the proxy. To delete a cookie after a withdrawal, Shopify has to see it. */
export function allShopifyCookies(event: H3Event): Record<string, string> {
  return cookieHeader(sentCookies(event))
}

/** For the cart's calls. */
export function consentedShopifyCookies(event: H3Event): Record<string, string> {
  const consent = consentOf(event)
  return cookieHeader(sentCookies(event).filter((pair) => isAllowed(pair, consent)))
}

function setCookies(event: H3Event, lines: string[]): void {
  // A slow call may end after the visitor has had an answer.
  if (event.node.res.headersSent) return
  for (const line of lines) appendResponseHeader(event, 'set-cookie', line)
}

/** Hands Shopify's cookies to the browser. One that lacks consent is erased instead. */
export function returnShopifyCookies(event: H3Event, reply: Headers): void {
  const lines = reply.getSetCookie().filter(isShopifys)
  const consent = consentOf(event)
  // The last `Max-Age` counts, and the line keeps the domain that the cookie was set for.
  const checked = lines.map((line) => (isAllowed(line, consent) ? line : `${line}; Max-Age=0`))
  setCookies(event, checked)
}

/** Taken from the configuration, since a request may name any host. */
function siteHostname(event: H3Event): string {
  const requested = getRequestHost(event, { xForwardedHost: true })
  const isMarketHost = markets.some(({ host }) => host === requested)
  const origin = isMarketHost ? `https://${requested}` : settings().NUXT_PUBLIC_SITE_URL
  return new URL(origin).hostname
}

/**
 * A cookie is erased only under the domain that it was set for, and a request does not say which.
 * So there is a line for the host alone, and one for each domain that the host is under.
 */
export function erasingLines(name: string, hostname: string): string[] {
  const hostOnly = `${name}=; Path=/; Max-Age=0`
  if (isIP(hostname)) return [hostOnly]
  const labels = hostname.split('.')
  const domains = labels.slice(0, -1).map((_, start) => labels.slice(start).join('.'))
  return [hostOnly, ...domains.map((domain) => `${hostOnly}; Domain=${domain}`)]
}

/** Needs no answer from Shopify, so a withdrawal holds in an outage too. */
export function eraseRefusedCookies(event: H3Event): void {
  const consent = consentOf(event)
  const refused = sentCookies(event).filter((pair) => !isAllowed(pair, consent))
  const hostname = siteHostname(event)
  const lines = refused.flatMap((pair) => erasingLines(nameOf(pair), hostname))
  setCookies(event, lines)
}

/** The request of a visitor whose cart calls may carry Shopify's cookies. */
export function trackedVisitor(): H3Event | undefined {
  const { event, draft, isSharedRender } = currentScope()
  if (!event || draft || isSharedRender || !reportsToShopify()) return undefined
  return consentOf(event)?.analytics ? event : undefined
}
