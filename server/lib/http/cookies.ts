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

export function writeCookie(
  name: string,
  value: string,
  { maxAge, readable }: CookieOptions,
): void {
  const event = visitorEvent()
  // A frame on another site can keep only partitioned cookies.
  const framed =
    !!getRequestHeader(event, FRAMED_HEADER) ||
    getRequestHeader(event, 'sec-fetch-dest') === 'iframe'
  const secure =
    settings().NUXT_PUBLIC_SITE_URL.startsWith('https:') || getRequestProtocol(event) === 'https'
  setCookie(event, name, value, {
    path: '/',
    maxAge,
    httpOnly: !readable,
    ...(framed
      ? { sameSite: 'none', secure: true, partitioned: true }
      : { sameSite: 'lax', secure }),
  })
}

export function dropCookie(name: string): void {
  if (readCookie(name)) writeCookie(name, '', { maxAge: 0 })
}
