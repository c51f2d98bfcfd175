import type { Market } from '#vetrina/shared/markets'
import { BRIEF_MS, lifetimeMs, onPurge } from '../cache/process-caches'
import type { Purge } from '../cache/tagged-store'
import { detailsTag, shopifyTag } from '../cache/tags'
import { log } from '../log'
import { addTags, createScope, currentScope, runInScope } from '../scope'
import { nextCursor } from './batches'

/** With 250 on a page. The rest of a larger catalog is read one by one. */
const MOST_PAGES = 8
/** A page expires with the listing that it used, so one near its end is not used. */
const LEAST_LIFE_LEFT = 0.2
const RELOAD_AFTER_LIFE = 0.5
const SHOPIFY_TAG = /^(?:Product|Collection)\//

export type ReadPage<Names> = (after: string | null) => Promise<{
  nodes: Names[]
  pageInfo: { hasNextPage: boolean; endCursor: string | null }
}>

/** One reading of one market. */
interface Listing<Names> {
  byId: Map<string, Names>
  isWhole: boolean
  startedAt: number
  /** The tags that were purged since the reading began, for which it no longer speaks. */
  purged: Set<string>
}

interface MarketListings<Names> {
  ready?: Listing<Names>
  /** The newest one, which may still be loading, or may have failed. */
  latest?: Listing<Names>
}

/**
 * What each market calls the shop's products, or its collections. Shopify answers for one market a
 * call, so they are listed in bulk and in the background, instead of once for each page.
 */
export class NameIndex<Names extends { id: string }> {
  private readonly byMarket = new Map<string, MarketListings<Names>>()

  constructor(private readonly readPage: ReadPage<Names>) {
    onPurge((purge) => this.notePurge(purge))
  }

  /**
   * The names in the scope's market: null if it does not sell the thing, and undefined if that is
   * not known. `home` is a market that does sell it.
   */
  lookUp(gid: string, home: Market): Names | null | undefined {
    // What is kept so briefly would be read more often than it is used.
    if (lifetimeMs() <= BRIEF_MS) return undefined
    const { market, outcome } = currentScope()
    const listing = this.listingAbout(gid, market)
    const homeListing = this.listingAbout(gid, home)
    if (!listing) return undefined

    const names = listing.byId.get(gid)
    // An unlisted product is in no listing, though it is sold.
    const isKnownAbsent = listing.isWhole && homeListing?.byId.has(gid)
    if (!names && !isKnownAbsent) return undefined

    addTags([shopifyTag(gid)])
    outcome.expiresAt = Math.min(outcome.expiresAt, listing.startedAt + lifetimeMs())
    return names ?? null
  }

  private listingAbout(gid: string, market: Market): Listing<Names> | undefined {
    const listings = this.byMarket.get(market.id) ?? {}
    this.byMarket.set(market.id, listings)
    const reloadAt = (listings.latest?.startedAt ?? 0) + lifetimeMs() * RELOAD_AFTER_LIFE
    if (Date.now() >= reloadAt) this.reload(market, listings)

    const { ready } = listings
    if (!ready || ready.purged.has(shopifyTag(gid)) || ready.purged.has(detailsTag(gid))) {
      return undefined
    }
    const { renewBefore = 0 } = currentScope()
    const neededUntil = Math.max(renewBefore, Date.now() + lifetimeMs() * LEAST_LIFE_LEFT)
    return ready.startedAt + lifetimeMs() > neededUntil ? ready : undefined
  }

  private reload(market: Market, listings: MarketListings<Names>): void {
    const listing: Listing<Names> = {
      byId: new Map(),
      isWhole: false,
      startedAt: Date.now(),
      purged: new Set(),
    }
    listings.latest = listing
    runInScope(createScope({ market, isBackground: true }), () => this.fill(listing))
      .then(() => {
        // One that was overtaken has stopped hearing of purges.
        if (listings.latest === listing) listings.ready = listing
      })
      .catch((err: unknown) => log.warn({ err }, 'A market’s names could not be listed'))
  }

  private async fill(listing: Listing<Names>): Promise<void> {
    let after: string | null = null
    for (let page = 0; page < MOST_PAGES && !listing.isWhole; page++) {
      const { nodes, pageInfo } = await this.readPage(after)
      for (const names of nodes) listing.byId.set(names.id, names)
      after = nextCursor(pageInfo)
      listing.isWhole = !after
    }
  }

  private notePurge(purge: Purge): void {
    if (purge === 'all') return this.byMarket.clear()
    const tags = purge.filter((tag) => SHOPIFY_TAG.test(tag))
    for (const { ready, latest } of this.byMarket.values()) {
      for (const tag of tags) {
        ready?.purged.add(tag)
        latest?.purged.add(tag)
      }
    }
  }
}
