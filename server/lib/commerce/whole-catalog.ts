import { setTimeout as sleep } from 'node:timers/promises'
import type { FragmentOf, ResultOf } from 'gql.tada'
import { markets } from '#vetrina-config'
import { Throttled } from '../failures'
import { inBatches, quoted } from './batches'
import { storefront } from './client'
import { graphql } from './graphql'

/** Shopify refuses to page past this many items of one list. */
const LONGEST_LIST = 25_000
const PAGE_SIZE = 250
const TIMEOUT_MS = 30_000
const WAITS_MS = [1000, 2000, 4000, 8000, 16_000, 32_000, 60_000]

const ListingFields = graphql(`
  fragment ListingFields on Product {
    id
    handle
    title
    createdAt
    updatedAt
    featuredImage {
      url
    }
    variants(first: 1) {
      nodes {
        price {
          amount
        }
      }
    }
  }
`)

export interface ListedProduct {
  gid: string
  handle: string
  title: string
  updatedAt: string
  imageUrl: string | null
  /** Of the first variant, in the shop's currency. Absent for a product that only another market sells. */
  price?: string
}

function toListed({
  id,
  handle,
  title,
  updatedAt,
  featuredImage,
  variants,
}: FragmentOf<typeof ListingFields>): ListedProduct {
  return {
    gid: id,
    handle,
    title,
    updatedAt,
    imageUrl: featuredImage?.url ?? null,
    price: variants.nodes[0]?.price.amount,
  }
}

// No language is named, here or below: webhooks speak the shop's own, and the two must agree.
const ListedProducts = graphql(
  `
    query ListedProducts($ids: [ID!]!) {
      nodes(ids: $ids) {
        __typename
        ...ListingFields
      }
    }
  `,
  [ListingFields],
)

export function listedProducts(gids: readonly string[]): Promise<ListedProduct[]> {
  return inBatches('Product', gids, async (ids) => {
    const { nodes } = await storefront(ListedProducts, { ids }, { fresh: true })
    return nodes.flatMap((node) =>
      node?.__typename === 'Product' ? { id: node.id, ...toListed(node) } : [],
    )
  })
}

const ProductListing = graphql(
  `
    query ProductListing($first: Int!, $after: String, $query: String, $soldIn: CountryCode)
    @inContext(country: $soldIn) {
      products(first: $first, after: $after, query: $query, sortKey: CREATED_AT) {
        nodes {
          ...ListingFields
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  `,
  [ListingFields],
)

type Country = Parameters<typeof graphql.scalar<'CountryCode'>>[1]

/** A listing names no buyer, so Shopify limits it as it does a bot. */
async function pastThrottling<T>(call: () => Promise<T>): Promise<T> {
  for (const waitMs of WAITS_MS) {
    try {
      return await call()
    } catch (error) {
      if (!(error instanceof Throttled)) throw error
      await sleep(Math.max(waitMs, error.retryAfterMs ?? 0))
    }
  }
  return call()
}

async function* listIn(soldIn: Country | undefined, filter: string): AsyncGenerator<ListedProduct> {
  let since = ''
  let after: string | null = null
  for (let count = PAGE_SIZE; ; count += PAGE_SIZE) {
    const query: string = `${filter} ${since && `created_at:>='${since}'`}`.trim()
    const { products }: ResultOf<typeof ProductListing> = await pastThrottling(() =>
      storefront(
        ProductListing,
        { first: PAGE_SIZE, after, query: query || null, soldIn },
        { fresh: true, timeoutMs: TIMEOUT_MS },
      ),
    )
    yield* products.nodes.map(toListed)
    if (!products.pageInfo.hasNextPage) return
    after = products.pageInfo.endCursor
    if (count < LONGEST_LIST) continue
    const latest: string = products.nodes.at(-1)!.createdAt
    if (latest === since)
      throw new Error(
        `Shopify cannot list the whole catalog: more than ${LONGEST_LIST} products were created at ${since}.`,
      )
    since = latest
    after = null
    count = 0
  }
}

/** Every product that the Storefront API lists in any market, by GID. It fails rather than give a part. */
export async function listCatalog(tag?: string): Promise<Map<string, ListedProduct>> {
  const filter = tag ? `tag:${quoted(tag)}` : ''
  const found = new Map<string, ListedProduct>()
  for (const country of [
    undefined,
    ...new Set(markets.map((market) => market.country as Country)),
  ]) {
    for await (const product of listIn(country, filter)) {
      if (!found.has(product.gid))
        found.set(product.gid, country ? { ...product, price: undefined } : product)
    }
  }
  return found
}

const FirstProduct = graphql(`
  query FirstProduct($query: String!, $country: CountryCode, $language: LanguageCode)
  @inContext(country: $country, language: $language) {
    products(first: 1, query: $query) {
      nodes {
        id
        handle
      }
    }
  }
`)

/** Of a product that has any of these types or tags. */
export async function firstProductHandle(
  types: string[],
  tags: string[],
): Promise<string | undefined> {
  const query = [
    ...types.map((type) => `product_type:${quoted(type)}`),
    ...tags.map((tag) => `tag:${quoted(tag)}`),
  ].join(' OR ')
  return query ? (await storefront(FirstProduct, { query })).products.nodes[0]?.handle : undefined
}
