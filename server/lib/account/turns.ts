import { inTurn } from '../commerce/cart/queue'
import { SignedOut } from './client'
import { customerIdOf } from './oidc'
import { currentTokens } from './session'

/** The second post of a double click waits for the first, and so sees what that has done. */
export async function inCustomersTurn<T>(work: () => Promise<T>): Promise<T> {
  const tokens = await currentTokens()
  if (!tokens) throw new SignedOut()
  return inTurn(`customer ${customerIdOf(tokens)}`, work)
}
