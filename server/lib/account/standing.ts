import type { Money } from '#vetrina/shared/money'
import { shopDomains } from '../commerce/domains'
import { optional } from '../failures'
import { customerApi } from './client'
import { graphql } from './graphql'

// Each needs a permission that a shop may withhold, so each is a query of its own.

const StoreCredit = graphql(`
  query StoreCredit {
    customer {
      storeCreditAccounts(first: 20) {
        nodes {
          balance {
            amount
            currencyCode
          }
        }
      }
    }
  }
`)

const CustomerSubscriptions = graphql(`
  query CustomerSubscriptions {
    customer {
      subscriptionContracts(first: 1) {
        nodes {
          id
        }
      }
    }
  }
`)

/** One balance for each currency that has some. Empty when it is unknown. */
export async function storeCredit(): Promise<Money[]> {
  const result = await optional('store credit', () => customerApi(StoreCredit, {}), undefined)
  const balances = result?.customer.storeCreditAccounts.nodes.map(({ balance }) => balance) ?? []
  return balances.filter(({ amount }) => Number(amount) > 0)
}

/** Shopify's own account pages, where subscription apps let customers make changes. */
export async function subscriptionPages(): Promise<string | undefined> {
  const domains = await optional('Shopify’s account pages', shopDomains, undefined)
  return domains?.account.href
}

/** The same, for a customer who has a subscription. */
export async function ownSubscriptionPages(): Promise<string | undefined> {
  const load = () => customerApi(CustomerSubscriptions, {})
  const result = await optional('a customer’s subscriptions', load, undefined)
  if (!result?.customer.subscriptionContracts.nodes.length) return undefined
  return subscriptionPages()
}
