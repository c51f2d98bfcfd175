import { getCookie, getRequestHeader, getRequestProtocol, setCookie } from 'h3'
import type { H3Event } from 'h3'
import { FRAMED_HEADER } from '#vetrina/shared/cart'
import { currentScope, keepPrivate } from '../scope'
import { settings } from '../settings'

/** The request that the browser sent. Whatever is made from it is for this visitor alone. */
export function visitorEvent(): H3Event {
  const { event } = currentScope()
  if (!event) throw new Error('There is no visitor outside a request.')
  keepPrivate()
  return event
}

export function readCookie(name: string): string | undefined {
  return getCookie(visitorEvent(), name) || undefined
}

interface CookieOptions {
  /** In seconds. Without it the cookie ends with the browser's session. */
  maxAge?: number
  /** Scripts may read it. */
  readable?: boolean
}

function isFramed(event: H3Event): boolean {
  if (getRequestHeader(event, FRAMED_HEADER)) return true
  return getRequestHeader(event, 'sec-fetch-dest') === 'iframe'
}

function isHttps(event: H3Event): boolean {
  if (settings().NUXT_PUBLIC_SITE_URL.startsWith('https:')) return true
  return getRequestProtocol(event) === 'https'
}

export function writeCookie(
  name: string,
  value: string,
  { maxAge, readable }: CookieOptions = {},
): void {
  const event = visitorEvent()
  const common = { path: '/', maxAge, httpOnly: !readable }
  // A frame on another site can keep only partitioned cookies.
  if (isFramed(event)) {
    setCookie(event, name, value, { ...common, sameSite: 'none', secure: true, partitioned: true })
    return
  }
  setCookie(event, name, value, { ...common, sameSite: 'lax', secure: isHttps(event) })
}

export function dropCookie(name: string): void {
  if (readCookie(name)) writeCookie(name, '', { maxAge: 0 })
}
