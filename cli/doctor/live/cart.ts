import type { DocumentNode } from 'graphql'
import { currentScope } from '#vetrina/server/lib/scope'
import type { Findings } from '../report'
import { CART_STEPS, nameOf } from './plan'
import type { TrialCart } from './plan'
import { ABSENT_SAMPLES } from './samples'
import type { Samples } from './samples'
import { REPORT_IT, send } from './send'

interface CartFacts {
  id?: string
  checkoutUrl?: string
  lines?: { nodes: { id: string }[] }
}

/** A query answers with `cart`, and a mutation with `result`. */
interface CartAnswer {
  cart?: CartFacts | null
  result?: { cart?: CartFacts | null; userErrors?: { message: string }[] } | null
}

function cartIn({ cart, result }: CartAnswer): CartFacts {
  const refusals = result?.userErrors?.map(({ message }) => message) ?? []
  if (refusals.length) throw new Error(`Shopify refused it: ${refusals.join(' ')}`)
  const answered = cart ?? result?.cart
  if (!answered) throw new Error('Shopify answered without the cart.')
  return answered
}

/** Runs one step, and notes in `cart` what the later ones need. Returns what to say of it. */
async function runStep(document: DocumentNode, cart: TrialCart): Promise<string> {
  const name = nameOf(document)
  const variables = CART_STEPS[name]!(cart)
  if (cart.cartId) variables.cartId = cart.cartId
  const answered = cartIn(await send<CartAnswer>('commerce', document, variables))

  cart.cartId = answered.id ?? cart.cartId
  cart.lineId = answered.lines?.nodes[0]?.id ?? cart.lineId
  if (name !== 'CartCheckout') return name
  if (!answered.checkoutUrl) throw new Error('The cart has no checkout address.')
  // The rest of the address holds the cart's key.
  return `${name}: checkout would open at ${new URL(answered.checkoutUrl).origin}`
}

/** Takes a new cart as far as its checkout address, which is never opened. It expires by itself. */
export async function tryCart(
  report: Findings,
  documents: DocumentNode[],
  { variant }: Samples,
): Promise<void> {
  const { country } = currentScope().market
  const cart: TrialCart = { cartId: '', lineId: '', variantId: variant.id, country }
  const steps = Object.keys(CART_STEPS).flatMap((name) =>
    documents.filter((document) => nameOf(document) === name),
  )

  let obstacle = variant === ABSENT_SAMPLES.variant ? 'no product is for sale' : undefined
  for (const document of steps) {
    const name = nameOf(document)
    if (obstacle) {
      report.skip(`${name}: ${obstacle}.`)
      continue
    }
    try {
      report.ok(await runStep(document, cart))
    } catch (error) {
      report.fail(`${name}: ${(error as Error).message}`, REPORT_IT)
      if (!cart.lineId) obstacle = `${name} has failed`
    }
  }
}
