import { randomInt } from 'node:crypto'
import { OperationTypeNode } from 'graphql'
import { getHeader } from 'h3'
import type { Router } from 'h3'
import type { Traffic } from '../../core/traffic'
import { GraphqlApi } from '../graphql/api'
import type { ApiObject } from '../graphql/api'
import { connection } from '../graphql/connection'
import type { PageArgs } from '../graphql/connection'
import { graphqlEndpoint, refuse } from '../graphql/endpoint'
import { SHOP_ID } from '../identity'
import type { Order } from '../orders'
import type { Shop } from '../shop'
import { gid } from '../store/ids'
import { COUNTRIES, countryName } from '../store/markets'
import { imageNode } from '../storefront/media'
import type { Address, Customer } from './customers'
import { customerOfToken } from './tokens'

const ADDRESS_FIELDS = [
  'firstName',
  'lastName',
  'company',
  'address1',
  'address2',
  'city',
  'zip',
  'zoneCode',
  'territoryCode',
  'phoneNumber',
]
const WITH_ZONES = ['US', 'CA', 'JP']

interface AddressArguments {
  addressId?: string
  address?: Record<string, string | null> | null
  defaultAddress?: boolean | null
}

const fullName = ({ firstName, lastName }: Partial<Record<string, unknown>>): string =>
  [firstName, lastName].filter(Boolean).join(' ')

function addressNode(address: Address | undefined): ApiObject | null {
  if (!address) return null
  const area = [address.city, address.zoneCode, address.zip].filter(Boolean).join(' ')
  const formatted = ({ withName, withCompany }: Record<string, boolean>): unknown[] =>
    [
      withName && fullName(address),
      withCompany && address.company,
      address.address1,
      address.address2,
      area,
      countryName(address.territoryCode!),
    ].filter(Boolean)
  return {
    ...address,
    name: fullName(address),
    country: countryName(address.territoryCode!),
    formatted,
  }
}

/** Every pretend order ships at once, to the customer's default address. */
function orderNode(shop: Shop, customer: Customer, order: Order): ApiObject {
  const { number, processedAt, token } = order
  const statusPageUrl = `${shop.origin}/orders/${token}`
  const zero = { ...order.total, amount: '0.0' }
  const fulfillment = {
    id: gid('Fulfillment', number),
    status: 'SUCCESS',
    latestShipmentStatus: 'IN_TRANSIT',
    trackingInformation: [{ company: 'Sandbox Post', number: `SB${number}`, url: statusPageUrl }],
  }
  return {
    id: gid('Order', number),
    name: `#${number}`,
    number,
    processedAt,
    createdAt: processedAt,
    statusPageUrl,
    note: order.note || null,
    cancelledAt: null,
    financialStatus: 'PAID',
    fulfillmentStatus: 'FULFILLED',
    subtotal: order.subtotal,
    totalPrice: order.total,
    totalShipping: zero,
    totalTax: zero,
    shippingAddress: addressNode(
      customer.addresses.find(({ id }) => id === customer.defaultAddressId),
    ),
    fulfillments: (args: PageArgs) => connection([fulfillment], args),
    lineItems: (args: PageArgs) =>
      connection(
        order.lines.map((line, index) => ({
          ...line,
          id: gid('LineItem', number * 1000 + index),
          name: line.title,
          totalPrice: {
            ...line.price,
            amount: (Number(line.price.amount) * line.quantity).toFixed(2),
          },
          totalDiscount: {
            ...line.price,
            amount: (Number(line.price.amount) * line.quantity - Number(line.total.amount)).toFixed(
              2,
            ),
          },
          image: imageNode(line.image, shop.origin),
        })),
        args,
      ),
  }
}

function queries(shop: Shop, customer: Customer): ApiObject {
  const orders = shop.orders
    .all()
    .filter((order) => order.customerId === customer.id)
    .map((order) => orderNode(shop, customer, order))
  return {
    order: ({ id }: { id: string }) => orders.find((order) => order.id === id) ?? null,
    customer: {
      id: gid('Customer', customer.id),
      firstName: customer.firstName,
      lastName: customer.lastName,
      displayName: fullName({ ...customer }) || customer.email,
      emailAddress: { emailAddress: customer.email },
      defaultAddress: addressNode(
        customer.addresses.find(({ id }) => id === customer.defaultAddressId),
      ),
      addresses: (args: PageArgs) => connection(customer.addresses, args, addressNode),
      orders: (args: PageArgs) => connection(orders, args),
    },
  }
}

function mutations(shop: Shop, customer: Customer): ApiObject {
  const save = (change: Partial<Customer>): Customer =>
    shop.customers.set(customer.id, { ...customer, ...change })
  const refusal = (code: string, field: string[], message: string): ApiObject => ({
    customerAddress: null,
    deletedAddressId: null,
    userErrors: [{ code, field, message }],
  })
  const unknownAddress = refusal(
    'ADDRESS_ID_DOES_NOT_EXIST',
    ['addressId'],
    'Address does not exist',
  )

  function saveAddress({ addressId, address: given, defaultAddress }: AddressArguments): ApiObject {
    const before = customer.addresses.find(({ id }) => id === addressId)
    if (addressId && !before) return unknownAddress
    const address = {
      ...Object.fromEntries(ADDRESS_FIELDS.map((name) => [name, null])),
      id: gid('CustomerAddress', randomInt(1e12, 1e13)),
      ...before,
      ...given,
    } as Address
    if (!COUNTRIES.some(({ isoCode }) => isoCode === address.territoryCode))
      return refusal('COUNTRY_NOT_EXIST', ['address', 'territoryCode'], 'Country is not supported')
    if (WITH_ZONES.includes(address.territoryCode!) && !address.zoneCode)
      return refusal('ZONE_CODE_MISSING', ['address', 'zoneCode'], 'Select a state or province')
    if (address.phoneNumber && !/^\+\d{7,15}$/.test(address.phoneNumber))
      return refusal(
        'PHONE_NUMBER_NOT_VALID',
        ['address', 'phoneNumber'],
        'Enter a valid phone number',
      )
    const addresses = before
      ? customer.addresses.map((other) => (other === before ? address : other))
      : [...customer.addresses, address]
    save({
      addresses,
      defaultAddressId: defaultAddress ? address.id : (customer.defaultAddressId ?? address.id),
    })
    return { customerAddress: addressNode(address), userErrors: [] }
  }

  return {
    customerUpdate: ({ input }: { input: Partial<Customer> }) => ({
      ...queries(shop, save(input)),
      userErrors: [],
    }),
    customerAddressCreate: saveAddress,
    customerAddressUpdate: saveAddress,
    customerAddressDelete({ addressId }: AddressArguments) {
      const addresses = customer.addresses.filter(({ id }) => id !== addressId)
      if (addresses.length === customer.addresses.length) return unknownAddress
      if (addressId === customer.defaultAddressId && addresses.length)
        return refusal(
          'DELETING_CUSTOMER_DEFAULT_ADDRESS_NOT_ALLOWED',
          ['addressId'],
          'Choose another default address before you delete this one',
        )
      save({ addresses, defaultAddressId: addresses.length ? customer.defaultAddressId : null })
      return { deletedAddressId: addressId, userErrors: [] }
    },
  }
}

/** The Customer Account API. Its token comes bare, without `Bearer`. */
export function accountRoutes(shop: Shop, traffic: Traffic, router: Router): Router {
  const api = new GraphqlApi('customer-account')
  return router.post(
    `/${SHOP_ID}/account/customer/api/:version/graphql`,
    graphqlEndpoint(traffic, async (request, event) => {
      const customer = customerOfToken(shop, getHeader(event, 'authorization') ?? '')
      if (!customer) return refuse(event, 401, [{ message: 'Not a valid access token' }])
      return api.run(request, ({ definition }) =>
        (definition.operation === OperationTypeNode.MUTATION ? mutations : queries)(shop, customer),
      )
    }),
  )
}
