import { setResponseHeader, setResponseStatus } from 'h3'
import type { H3Event } from 'h3'
import type { CartReply } from '#vetrina/shared/cart'
import { seePage } from '../http/redirects'
import { leaveNotices } from './cookies'
import { WINDOW_S } from './rate'
import type { Trouble } from './failure'

export function troubleReply(event: H3Event, { status, notice }: Trouble): CartReply {
  setResponseStatus(event, status)
  if (status === 429 || status === 503) setResponseHeader(event, 'Retry-After', WINDOW_S)
  return { cart: null, notices: [notice] }
}

export function seeCart(event: H3Event, notices: CartReply['notices']): Promise<void> {
  leaveNotices(notices)
  return seePage(event, '/cart')
}
