import { randomInt } from 'node:crypto'
import type { ApiObject } from '../graphql/api'
import type { Shop } from '../shop'
import { gid } from '../store/ids'
import { COUNTRIES, countryName } from '../store/markets'
import { BLANK_ADDRESS, fullName } from './customers'
import type { Address, AddressFields, Customer } from './customers'

const COUNTRIES_WITH_ZONES = ['US', 'CA', 'JP']
const E164_PHONE_NUMBER = /^\+\d{7,15}$/

interface UserError {
  code: string
  field: string[]
  message: string
}

export interface AddressArguments {
  addressId?: string
  address?: Partial<AddressFields> | null
  defaultAddress?: boolean | null
}

const UNKNOWN_ADDRESS: UserError = {
  code: 'ADDRESS_ID_DOES_NOT_EXIST',
  field: ['addressId'],
  message: 'Address does not exist',
}

export function addressNode(address: Address): ApiObject {
  const { city, zoneCode, zip } = address
  const name = fullName(address)
  const country = address.territoryCode && countryName(address.territoryCode)
  return {
    ...address,
    name,
    country,
    formattedArea: [city, zoneCode, country].filter(Boolean).join(', '),
    formatted({ withName, withCompany }: { withName: boolean; withCompany: boolean }) {
      const lines = [
        withName ? name : null,
        withCompany ? address.company : null,
        address.address1,
        address.address2,
        [city, zoneCode, zip].filter(Boolean).join(' '),
        country,
      ]
      return lines.filter(Boolean)
    },
  }
}

export function defaultAddressNode(customer: Customer): ApiObject | null {
  const address = customer.addresses.find(({ id }) => id === customer.defaultAddressId)
  return address ? addressNode(address) : null
}

function refusal(error: UserError): ApiObject {
  return { customerAddress: null, deletedAddressId: null, userErrors: [error] }
}

function errorIn({ territoryCode, zoneCode, phoneNumber }: Address): UserError | undefined {
  const country = COUNTRIES.find(({ isoCode }) => isoCode === territoryCode)
  if (!country) {
    const message = 'Country is not supported'
    return { code: 'COUNTRY_NOT_EXIST', field: ['address', 'territoryCode'], message }
  }
  if (COUNTRIES_WITH_ZONES.includes(country.isoCode) && !zoneCode) {
    const message = 'Select a state or province'
    return { code: 'ZONE_CODE_MISSING', field: ['address', 'zoneCode'], message }
  }
  if (phoneNumber && !E164_PHONE_NUMBER.test(phoneNumber)) {
    const message = 'Enter a valid phone number'
    return { code: 'PHONE_NUMBER_NOT_VALID', field: ['address', 'phoneNumber'], message }
  }
  return undefined
}

/** Creates an address, or updates the one that `addressId` names. */
export function saveAddress(shop: Shop, customer: Customer, args: AddressArguments): ApiObject {
  const existing = customer.addresses.find(({ id }) => id === args.addressId)
  if (args.addressId && !existing) return refusal(UNKNOWN_ADDRESS)

  const base = existing ?? { ...BLANK_ADDRESS, id: gid('CustomerAddress', randomInt(1e12, 1e13)) }
  const address = { ...base, ...args.address }
  const error = errorIn(address)
  if (error) return refusal(error)

  const addresses = existing
    ? customer.addresses.map((other) => (other === existing ? address : other))
    : [...customer.addresses, address]
  const becomesDefault = args.defaultAddress || !customer.defaultAddressId
  const defaultAddressId = becomesDefault ? address.id : customer.defaultAddressId
  shop.customers.set(customer.id, { ...customer, addresses, defaultAddressId })
  return { customerAddress: addressNode(address), userErrors: [] }
}

export function deleteAddress(shop: Shop, customer: Customer, addressId: string): ApiObject {
  const addresses = customer.addresses.filter(({ id }) => id !== addressId)
  if (addresses.length === customer.addresses.length) return refusal(UNKNOWN_ADDRESS)

  const wasLast = addresses.length === 0
  if (addressId === customer.defaultAddressId && !wasLast) {
    return refusal({
      code: 'DELETING_CUSTOMER_DEFAULT_ADDRESS_NOT_ALLOWED',
      field: ['addressId'],
      message: 'Choose another default address before you delete this one',
    })
  }
  const defaultAddressId = wasLast ? null : customer.defaultAddressId
  shop.customers.set(customer.id, { ...customer, addresses, defaultAddressId })
  return { deletedAddressId: addressId, userErrors: [] }
}
