import type { Shop } from '../shop'
import { stableId } from '../store/ids'
import type { Money } from '../store/money'

export const EMAIL = /^[^@\s]{1,64}@[^@\s]{1,200}\.[^@\s.]{2,30}$/

export const BLANK_ADDRESS = {
  firstName: null,
  lastName: null,
  company: null,
  address1: null,
  address2: null,
  city: null,
  zip: null,
  zoneCode: null,
  territoryCode: null,
  phoneNumber: null,
}

export type AddressFields = Record<keyof typeof BLANK_ADDRESS, string | null>

export interface Address extends AddressFields {
  id: string
}

export interface Customer {
  id: string
  email: string
  firstName: string | null
  lastName: string | null
  addresses: Address[]
  defaultAddressId: string | null
  /** One balance for each currency. */
  storeCredit?: Money[]
}

export function fullName(person: Pick<Customer, 'firstName' | 'lastName'>): string {
  return [person.firstName, person.lastName].filter(Boolean).join(' ')
}

/** As on Shopify, an email address that is new gets an account. */
export function customerByEmail({ customers }: Shop, typedEmail: string): Customer {
  const email = typedEmail.toLowerCase()
  const belongsToAnother = (id: number): boolean => {
    const owner = customers.get(String(id))
    return owner !== undefined && owner.email !== email
  }
  const id = String(stableId(`customer:${email}`, belongsToAnother))
  const existing = customers.get(id)
  if (existing) return existing

  return customers.set(id, {
    id,
    email,
    firstName: null,
    lastName: null,
    addresses: [],
    defaultAddressId: null,
  })
}
