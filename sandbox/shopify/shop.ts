import { join } from 'node:path'
import type { Catalog, CatalogDiscount, CatalogLocation } from '../catalog/types'
import { Journal } from '../core/journal'
import type { Table } from '../core/journal'
import type { SandboxContext } from '../core/service'
import type { Customer } from './accounts/customers'
import type { ReturnRules } from './accounts/returns'
import type { Grant } from './accounts/tokens'
import { STANDARD_DISCOUNTS } from './cart/discounts'
import type { StoredCart } from './cart/types'
import type { StoredOrder } from './orders'
import { ContentStore } from './store/content-store'
import { DEFAULT_FILTERS } from './store/filters'
import type { FilterKind } from './store/filters'
import { Inventory } from './store/inventory'
import type { Shelf } from './store/shelf'
import { Webhooks } from './webhooks'

const STATE_VERSION = 1

export interface ShopifyOptions {
  catalog: Catalog
  /** The site's `/api/webhooks/shopify`. Without it, no webhooks are sent and nobody signs in. */
  webhookUrl?: string
}

interface Credentials {
  publicToken: string
  privateToken: string
  webhookSecret: string
  customerClientId: string
}

/** Everything that the shop's APIs, pages and controls share. */
export interface Shop {
  name: string
  origin: string
  /** The one origin that is registered for customer accounts. */
  siteUrl?: string
  credentials: Credentials
  /** The permissions of both APIs. Undefined grants them all. */
  grantedScopes?: string[]
  /** Whether the Online Store, and with it checkout, is behind a password. */
  hasPassword?: boolean
  /** The catalog as the merchant has it. */
  inventory: Inventory
  /** The catalog as the Storefront API shows it. */
  shelf: Shelf
  content: ContentStore
  enabledFilters: FilterKind[]
  /** What the API says of the shop's addresses. The sandbox itself stays at `origin`. */
  domains: { primaryDomain: string | null; legacyAccounts: boolean }
  discounts: CatalogDiscount[]
  returnRules: ReturnRules
  pickupLocations: CatalogLocation[]
  /** Values of Shopify's `CardBrand` and `DigitalWallet`. */
  payments: { cardBrands: string[]; wallets: string[] }
  webhooks: Webhooks
  carts: Table<StoredCart>
  orders: Table<StoredOrder>
  customers: Table<Customer>
  grants: Table<Grant>
}

export function openShop(context: SandboxContext, { catalog, webhookUrl }: ShopifyOptions): Shop {
  const inventory = new Inventory(context, catalog)
  const journal = new Journal(join(context.stateDir, 'shopify', 'buyers.jsonl'), STATE_VERSION)
  const credentials = {
    publicToken: context.token('shopify-storefront'),
    privateToken: `shpat_${context.token('shopify-private')}`,
    webhookSecret: context.token('shopify-webhooks'),
    customerClientId: context.token('shopify-customer-client'),
  }
  return {
    name: catalog.shopName,
    origin: context.origin,
    siteUrl: webhookUrl && new URL(webhookUrl).origin,
    credentials,
    inventory,
    shelf: inventory.shelf,
    content: new ContentStore(context.stateDir),
    enabledFilters: DEFAULT_FILTERS,
    domains: { primaryDomain: null, legacyAccounts: false },
    discounts: [...(catalog.discounts ?? []), ...STANDARD_DISCOUNTS],
    pickupLocations: catalog.pickupLocations ?? [],
    payments: {
      cardBrands: ['VISA', 'MASTERCARD', 'AMERICAN_EXPRESS'],
      wallets: ['SHOPIFY_PAY', 'APPLE_PAY', 'GOOGLE_PAY'],
    },
    returnRules: { selfServe: true, restockingFee: false },
    webhooks: new Webhooks(context.origin, credentials.webhookSecret, webhookUrl),
    carts: journal.table('cart'),
    orders: journal.table('order'),
    customers: journal.table('customer'),
    grants: journal.table('grant'),
  }
}
