import { withoutEmpty } from '#vetrina/shared/attributes'
import { storefront } from '../client'
import { countryFor, identifyBuyer } from './buyer'
import type { Buyer } from './buyer'
import { fetchCart, payloadOf } from './calls'
import type { Payload } from './calls'
import type { ShopifyLine } from './fragments'
import { AddMutation, CreateMutation } from './mutations'
import { inTurn } from './queue'

const MAX_LINES_PER_CALL = 250

export function tieCustomer(cartId: string, buyer: Buyer): Promise<void> {
  return inTurn(cartId, async () => {
    const cart = await fetchCart(cartId)
    await identifyBuyer(cartId, buyer, countryFor(buyer, cart.buyerIdentity.countryCode))
  })
}

function isPlain(line: ShopifyLine): boolean {
  return line.quantity > 0 && withoutEmpty(line.attributes).length === 0
}

/** One line that can no longer be bought fails the whole call, so it is repeated without it. */
async function sendAcceptedLines<Line>(
  lines: Line[],
  send: (lines: Line[]) => Promise<Payload>,
): Promise<Payload> {
  const payload = await send(lines)
  // An error's field is a path, such as ['input', 'lines', '2', 'merchandiseId'].
  const refusedPaths = payload.userErrors.flatMap(({ field }) => field ?? [])
  const accepted = lines.filter((_, index) => !refusedPaths.includes(String(index)))
  if (payload.cart || accepted.length === lines.length || !accepted.length) return payload
  return sendAcceptedLines(accepted, send)
}

/**
 * The id of a new cart with this one's plain lines, and nothing that the customer typed. Shopify
 * documents no way to take a customer off a cart.
 */
export function anonymousCopy(cartId: string): Promise<string | undefined> {
  return inTurn(cartId, async () => {
    const cart = await fetchCart(cartId)
    const buyerIdentity = { countryCode: cart.buyerIdentity.countryCode }
    // Shopify lists the newest line first.
    const oldestFirst = cart.lines.nodes.filter(isPlain).toReversed()
    const inputs = oldestFirst.map((line) => ({
      merchandiseId: line.merchandise.id,
      quantity: line.quantity,
      sellingPlanId: line.sellingPlanAllocation?.sellingPlan.id,
    }))

    let copyId: string | undefined
    for (let start = 0; start < inputs.length; start += MAX_LINES_PER_CALL) {
      const batch = inputs.slice(start, start + MAX_LINES_PER_CALL)
      const payload = await sendAcceptedLines(batch, (lines) =>
        copyId
          ? payloadOf(storefront(AddMutation, { cartId: copyId, lines }))
          : payloadOf(storefront(CreateMutation, { input: { lines, buyerIdentity } })),
      )
      copyId ??= payload.cart?.id
    }
    return copyId
  })
}
