import type { H3Event } from 'h3'
import { parseURL, stringifyParsedURL } from 'ufo'
import type { CartChange } from '#vetrina/shared/cart'
import { localTarget, seeOther } from '../http/redirects'
import { describeFailure, givenUpNotice, isOutage } from './failure'
import { leaveFlash } from './flash'
import { parseChange } from './input'
import { withCodeResult } from './present'
import { seeCart } from './reply'
import { VisitorCart } from './visitor-cart'

export interface DiscountLink {
  code: string
  /** The page to go on to. */
  target: string | null
  /** The link's other parameters, which go on with the shopper. */
  query: URLSearchParams
}

function destinationOf({ target, query }: DiscountLink): string {
  const url = parseURL(localTarget(target, '/'))
  const search = [url.search.slice(1), String(query)].filter(Boolean).join('&')
  return stringifyParsedURL({ ...url, search: search ? `?${search}` : '' })
}

/**
 * `/discount/CODE?redirect=/path` or `/path?discount=CODE`. If the cart cannot be changed, the
 * shopper lands on the cart page instead, which says so.
 */
export async function followDiscountLink(event: H3Event, link: DiscountLink): Promise<void> {
  const cart = await VisitorCart.open()
  const change: CartChange = { action: 'discount-add', code: link.code.trim() }
  try {
    const { notices } = await cart.change(parseChange(change))
    leaveFlash({ notices: withCodeResult(notices, link.code) })
    return await seeOther(event, destinationOf(link))
  } catch (error) {
    const { notice } = describeFailure(error)
    if (!isOutage(error)) return seeCart(event, { notices: [notice] })
    const isKept = await cart.keepForLater(change)
    return seeCart(event, { notices: isKept ? [] : [givenUpNotice(change)] })
  }
}
