import type { Shop } from '../shop'
import { stableId } from '../store/ids'

export const EMAIL = /^[^@\s]{1,64}@[^@\s]{1,200}\.[^@\s.]{2,30}$/

export type Address = { id: string } & Record<string, string | null>

export interface Customer {
  id: string
  email: string
  firstName: string | null
  lastName: string | null
  addresses: Address[]
  defaultAddressId: string | null
}

/** As on Shopify, an address that is new gets an account. */
export function customerByEmail({ customers }: Shop, typed: string): Customer {
  const email = typed.toLowerCase()
  const id = String(
    stableId(
      `customer:${email}`,
      (taken) => (customers.get(String(taken))?.email ?? email) !== email,
    ),
  )
  return (
    customers.get(id) ??
    customers.set(id, {
      id,
      email,
      firstName: null,
      lastName: null,
      addresses: [],
      defaultAddressId: null,
    })
  )
}
