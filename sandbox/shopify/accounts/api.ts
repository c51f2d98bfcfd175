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
import { allOrders } from '../orders'
import type { Shop } from '../shop'
import { gid } from '../store/ids'
import { addressNode, defaultAddressNode, deleteAddress, saveAddress } from './addresses'
import type { AddressArguments } from './addresses'
import { fullName } from './customers'
import type { Customer } from './customers'
import { orderNode } from './order-node'
import { customerOfToken } from './tokens'

function orderNodes(shop: Shop, customer: Customer): ApiObject[] {
  return allOrders(shop)
    .filter((order) => order.customerId === customer.id)
    .map((order) => orderNode(shop, customer, order))
}

function customerNode(shop: Shop, customer: Customer): ApiObject {
  return {
    id: gid('Customer', customer.id),
    firstName: customer.firstName,
    lastName: customer.lastName,
    displayName: fullName(customer) || customer.email,
    emailAddress: { emailAddress: customer.email },
    phoneNumber: null,
    defaultAddress: defaultAddressNode(customer),
    addresses: (args: PageArgs) => connection(customer.addresses, args, addressNode),
    orders: (args: PageArgs) => connection(orderNodes(shop, customer), args),
  }
}

function queries(shop: Shop, customer: Customer): ApiObject {
  return {
    customer: customerNode(shop, customer),
    order({ id }: { id: string }) {
      return orderNodes(shop, customer).find((order) => order.id === id) ?? null
    },
  }
}

function mutations(shop: Shop, customer: Customer): ApiObject {
  const save = (args: AddressArguments): ApiObject => saveAddress(shop, customer, args)
  return {
    customerUpdate({ input }: { input: Partial<Pick<Customer, 'firstName' | 'lastName'>> }) {
      const updated = shop.customers.set(customer.id, { ...customer, ...input })
      return { customer: customerNode(shop, updated), userErrors: [] }
    },
    customerAddressCreate: save,
    customerAddressUpdate: save,
    customerAddressDelete({ addressId }: { addressId: string }) {
      return deleteAddress(shop, customer, addressId)
    },
  }
}

/** The Customer Account API. Its token comes bare, without `Bearer`. */
export function accountRoutes(shop: Shop, traffic: Traffic, router: Router): void {
  const api = new GraphqlApi('customer-account')
  const endpoint = graphqlEndpoint(traffic, async (request, event) => {
    const customer = customerOfToken(shop, getHeader(event, 'authorization') ?? '')
    if (!customer) return refuse(event, 401, [{ message: 'Not a valid access token' }])
    const { grantedScopes } = shop
    return api.run({ ...request, grantedScopes }, ({ definition }) => {
      const isMutation = definition.operation === OperationTypeNode.MUTATION
      return isMutation ? mutations(shop, customer) : queries(shop, customer)
    })
  })
  router.post(`/${SHOP_ID}/account/customer/api/:version/graphql`, endpoint)
}
