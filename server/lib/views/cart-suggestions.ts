import { setTimeout as delay } from 'node:timers/promises'
import type { CartLine } from '#vetrina/shared/cart'
import { suggestionSeeds, suggestionsToShow } from '#vetrina/shared/cart-offers'
import type { CartSuggestion } from '#vetrina/shared/cart-offers'
import { productPath } from '#vetrina/shared/paths'
import type { ProductCardData } from '#vetrina/shared/product'
import { withShortcuts } from '../cart/shortcuts'
import { offersOf, recommendedOffers } from '../commerce/offers'
import type { Offer } from '../commerce/offers'
import { siteContent } from '../content/site'
import { optional } from '../failures'
import { suggestionSourceOf } from './shopping-settings'

const INTENTS = { complementary: 'COMPLEMENTARY', related: 'RELATED' } as const
const MAX_CANDIDATES = 12
/** A form without scripts ends on the cart page, which must not wait long for an extra. */
const PAGE_DEADLINE_MS = 400

function toSuggestion(card: ProductCardData, add: CartSuggestion['add']): CartSuggestion {
  const { title, image, price, compareAtPrice, unitPrice, priceVaries } = card
  return {
    productId: card.id,
    path: productPath(card.handle, card.selectedOptions),
    options: card.selectedOptions,
    title,
    image,
    price,
    compareAtPrice,
    unitPrice,
    priceVaries,
    add,
  }
}

async function candidatesFor(seedIds: string[]): Promise<Offer[]> {
  const { siteSetting } = await siteContent()
  const source = siteSetting && suggestionSourceOf(siteSetting)
  if (!source) return []

  const pickedIds = (siteSetting.cartSuggestionProducts ?? []).flatMap(({ gid }) => gid ?? [])
  const recommended =
    source === 'picked' ? [] : seedIds.map((id) => recommendedOffers(id, INTENTS[source]))
  const lists = await Promise.all([...recommended, offersOf(pickedIds)])

  const others = lists.flat().filter(({ card }) => !seedIds.includes(card.id))
  const distinct = new Map(others.map((offer) => [offer.card.id, offer]))
  return [...distinct.values()].slice(0, MAX_CANDIDATES)
}

/** What to suggest beside these products. Empty unless editors have switched suggestions on. */
export async function cartSuggestions(seedIds: string[]): Promise<CartSuggestion[]> {
  const offers = await candidatesFor(seedIds)
  const checked = await withShortcuts(offers.map(({ variantCard }) => variantCard))
  return offers.map(({ card, variantCard }, index) => {
    const add = checked[index]?.directAdd
    return add ? toSuggestion(variantCard, add) : toSuggestion(card, null)
  })
}

/** For the cart page. Empty if they fail or are late: a browser with scripts then asks by itself. */
export async function suggestionsInTime(lines: CartLine[]): Promise<CartSuggestion[]> {
  const seedIds = suggestionSeeds(lines).map((number) => `gid://shopify/Product/${number}`)
  const loading = optional('the cart’s suggestions', () => cartSuggestions(seedIds), [])
  const candidates = await Promise.race([loading, delay(PAGE_DEADLINE_MS, [], { ref: false })])
  return suggestionsToShow(candidates, lines)
}
