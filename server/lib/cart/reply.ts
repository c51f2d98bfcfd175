import { setResponseHeader, setResponseStatus } from 'h3'
import type { H3Event } from 'h3'
import type { CartReply } from '#vetrina/shared/cart'
import { seePage } from '../http/redirects'
import { leaveFlash } from './flash'
import type { CartFlash } from './flash'
import { WINDOW_S } from './rate'
import type { CartFailure } from './visitor-cart'

export function failureReply(event: H3Event, { status, reply }: CartFailure): CartReply {
  setResponseStatus(event, status)
  if (status === 429 || status === 503) setResponseHeader(event, 'Retry-After', WINDOW_S)
  return reply
}

/** Redirects to the cart page, which then shows `flash`. */
export function seeCart(event: H3Event, flash: CartFlash = { notices: [] }): Promise<void> {
  leaveFlash(flash)
  return seePage(event, '/cart')
}
