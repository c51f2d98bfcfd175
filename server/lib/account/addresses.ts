import type { ResultOf } from 'gql.tada'
import { customerApi } from './client'
import { Addresses } from './documents'

type Customer = ResultOf<typeof Addresses>['customer']
export type AccountAddress = Customer['addresses']['nodes'][number] & { isDefault: boolean }

export async function customerAddresses(after: string | null = null): Promise<AccountAddress[]> {
  const { customer } = await customerApi(Addresses, { after })
  const { nodes, pageInfo } = customer.addresses
  const defaultId = customer.defaultAddress?.id
  const addresses = nodes.map((address) => ({ ...address, isDefault: address.id === defaultId }))
  if (!pageInfo.hasNextPage) return addresses
  return [...addresses, ...(await customerAddresses(pageInfo.endCursor))]
}
