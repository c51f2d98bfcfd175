import type { H3Event } from 'h3'
import { parseURL, stringifyParsedURL } from 'ufo'
import { startCart } from '../commerce/cart'
import type { CartOrder } from '../commerce/cart'
import { t } from '../phrases'
import { Refusal } from '../http/body'
import { localTarget, seeOther } from '../http/redirects'
import { leaveNotices, storeCartId } from './cookies'
import { parseChange } from './input'
import { countRequest } from './rate'
import { seeCart } from './reply'
import { troubleFrom } from './failure'
import { changeVisitorCart, currentBuyer, visitorCheckoutUrl } from './visitor-cart'

const MAX_PERMALINK_LINES = 250
const MAX_PERMALINK_CODES = 5

/** `/discount/CODE?redirect=/path` or `/path?discount=CODE`. The shopper reaches the page with the rest of the query, unless the cart cannot be changed and must say why. */
export async function followDiscountLink(
  event: H3Event,
  { code, target: path }: { code: string; target: string | null },
  query: URLSearchParams,
): Promise<void> {
  try {
    leaveNotices((await changeVisitorCart(parseChange({ action: 'discount-add', code }))).notices)
  } catch (error) {
    return seeCart(event, [troubleFrom(error).notice])
  }
  const target = parseURL(localTarget(path, '/'))
  const search = [target.search.slice(1), String(query)].filter(Boolean).join('&')
  return seeOther(event, stringifyParsedURL({ ...target, search: search && `?${search}` }))
}

function readPermalink(items: string, query: URLSearchParams): CartOrder {
  const pairs = items
    .split(',')
    .filter(Boolean)
    .map((item) => /^(\d+):(\d+)$/.exec(item))
  const codes =
    query
      .get('discount')
      ?.split(',')
      .filter((code) => code.trim()) ?? []
  if (
    pairs.includes(null) ||
    pairs.length > MAX_PERMALINK_LINES ||
    codes.length > MAX_PERMALINK_CODES
  ) {
    throw new Refusal(400, 'INVALID_INPUT', t('cart.notice.badLink'))
  }
  const note = query.get('note')
  return {
    lines: pairs.map((pair) =>
      parseChange({ action: 'add', variantId: pair?.[1], quantity: pair?.[2] }),
    ),
    extras: [
      ...codes.map((code) => parseChange({ action: 'discount-add', code })),
      ...(note ? [parseChange({ action: 'note', note })] : []),
    ],
  }
}

/** `/cart/ID:QUANTITY,…`: a new cart, then checkout; or the cart page, where there is something to explain. */
export async function followPermalink(
  event: H3Event,
  items: string,
  query: URLSearchParams,
): Promise<void> {
  try {
    const order = readPermalink(items, query)
    countRequest(undefined)
    const { cartId, reply } = await startCart(currentBuyer(), order)
    // A link that fills nothing leaves the shopper's own cart alone.
    if (!reply.cart?.totalQuantity) return await seeCart(event, reply.notices)
    storeCartId(cartId)
    const url =
      !reply.notices.length &&
      query.get('storefront') !== 'true' &&
      (await visitorCheckoutUrl(cartId))
    return await (url ? seeOther(event, url) : seeCart(event, reply.notices))
  } catch (error) {
    return seeCart(event, [troubleFrom(error).notice])
  }
}
