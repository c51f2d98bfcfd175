import { markets } from '#vetrina-config'
import type { Listing } from '#vetrina/shared/collection'
import type { ProductCardData } from '#vetrina/shared/product'
import { readTerms, searchPath } from '#vetrina/shared/search'
import type { ContentHit } from '#vetrina/shared/search'
import type { View } from '#vetrina/shared/view'
import { catalogCards } from '../commerce/cards'
import { searchList } from '../commerce/lists'
import { searchContent } from '../content/search'
import { optional } from '../failures'
import { t } from '../phrases'
import { refuse } from './define-view'
import type { ViewRequest } from './define-view'
import { describePage } from './head'
import { loadListing } from './listing'

export interface SearchView extends View {
  terms: string
  listing: Listing | null
  hits: ContentHit[]
  /** A way onward, when there is nothing else to show. */
  newest: ProductCardData[]
}

export async function searchView({ query }: ViewRequest): Promise<SearchView> {
  const terms = readTerms(query.get('q')) ?? refuse()
  const path = searchPath(terms)
  const [found, hits] = terms
    ? await Promise.all([
        loadListing(path, query, (filtering, sort) => searchList(terms, filtering, sort)),
        optional('Site Search', () => searchContent(terms), []),
      ])
    : [undefined, []]
  const listing =
    found && (found.listing.products.length || found.listing.applied.length) ? found.listing : null
  return {
    ...describePage({
      title: terms ? t('search.resultsFor', { terms }) : t('site.search'),
      path,
      noindex: true,
      switches: Object.fromEntries(markets.map(({ id }) => [id, path])),
    }),
    terms,
    listing,
    hits,
    newest:
      listing || hits.length
        ? []
        : await optional('new products', () => catalogCards({ limit: 4 }), []),
  }
}
