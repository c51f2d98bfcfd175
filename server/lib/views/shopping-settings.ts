import { withoutMarkers } from '#vetrina/shared/markers'
import type { Money } from '#vetrina/shared/money'
import { WISHLIST_PATH } from '#vetrina/shared/remembered'
import type { SiteView } from '#vetrina/shared/site'
import { pagesWithIds } from '../content/page-tree'
import { pathOfPage } from '../content/pages'
import type { SiteContent } from '../content/site'
import { isVisible } from '../content/visibility'
import { optional } from '../failures'

// Until `vetrina setup` has run, the settings lack each of these fields.
type Settings = Partial<NonNullable<SiteContent['siteSetting']>>

type Shopping = Pick<SiteView, 'freeShipping' | 'suggestsInCart' | 'wishlist' | 'recordsViews'>

export type SuggestionSource = 'picked' | 'complementary' | 'related'

const SUGGESTION_SOURCES: SuggestionSource[] = ['picked', 'complementary', 'related']

export function suggestionSourceOf(settings: Settings): SuggestionSource | undefined {
  const chosen = withoutMarkers(settings.cartSuggestionSource ?? '')
  return SUGGESTION_SOURCES.find((source) => source === chosen)
}

function thresholdsOf({ freeShippingThresholds = [] }: Settings): Money[] {
  return freeShippingThresholds
    .filter(isVisible)
    .map(({ amount, currency }) => ({ amount: String(amount), currencyCode: currency }))
}

async function wishlistPathOf({ wishlistPage }: Settings): Promise<string> {
  if (!wishlistPage) return WISHLIST_PATH
  const [page] = await optional('the wishlist’s page', () => pagesWithIds([wishlistPage.id]), [])
  if (!page) return WISHLIST_PATH
  return pathOfPage(page) ?? WISHLIST_PATH
}

function showsRecentlyViewed({ productSections = [], collectionSections = [] }: Settings): boolean {
  const sections = [...productSections, ...collectionSections]
  return sections.some(({ __typename }) => __typename === 'RecentProductGridRecord')
}

/** What editors have switched on for the cart and the wishlist. What is off is left out. */
export async function shoppingOf(settings: Settings): Promise<Shopping> {
  const shopping: Shopping = {}
  const thresholds = thresholdsOf(settings)
  if (thresholds.length) shopping.freeShipping = thresholds
  if (suggestionSourceOf(settings)) shopping.suggestsInCart = true
  if (showsRecentlyViewed(settings)) shopping.recordsViews = true
  if (settings.wishlistEnabled) shopping.wishlist = await wishlistPathOf(settings)
  return shopping
}
