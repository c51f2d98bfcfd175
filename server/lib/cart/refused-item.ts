import type { AddChange } from '#vetrina/shared/cart'
import type { RefusedItem } from '#vetrina/shared/line-fields'
import { sealedCookie } from '../account/sealed'
import { optional } from '../failures'
import { AdditionRefused, checkAdditions } from './additions'

// A product's page is the same for everyone, so it cannot show what a browser without scripts
// typed into it. The cart page does, and offers the form again.

const LIFETIME_S = 5 * 60
/** Cookies travel with every request, and servers refuse large headers. */
const MAX_BYTES = 6500

const cookie = sealedCookie<AddChange>('cart_refused', LIFETIME_S)

/** Keeps what was typed, if this error refused it. */
export async function keepRefusedItem(error: unknown): Promise<void> {
  if (!(error instanceof AdditionRefused)) return
  const { change } = error.item
  if (Buffer.byteLength(JSON.stringify(change)) <= MAX_BYTES) await cookie.write(change)
}

export async function takeRefusedItem(): Promise<RefusedItem | undefined> {
  const change = await cookie.read()
  if (!change) return undefined
  cookie.drop()
  const checked = await optional('the refused item', () => checkAdditions([change]), undefined)
  return checked?.refused[0]
}
