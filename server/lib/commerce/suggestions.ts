import type { Suggestions } from '#vetrina/shared/search'
import { CardFields, toCards } from './cards'
import { storefront } from './client'
import { graphql } from './graphql'

const PredictiveSearch = graphql(
  `
    query PredictiveSearch($terms: String!, $country: CountryCode, $language: LanguageCode)
    @inContext(country: $country, language: $language) {
      predictiveSearch(
        query: $terms
        limit: 6
        limitScope: EACH
        types: [PRODUCT, COLLECTION, QUERY]
      ) {
        products {
          ...CardFields
        }
        collections {
          id
          handle
          title
        }
        queries {
          text
        }
      }
    }
  `,
  [CardFields],
)

const MAX_LINKS = 3

export async function suggestions(terms: string): Promise<Suggestions> {
  const nothing = { products: [], collections: [], queries: [] }
  if (!terms) return nothing
  const { predictiveSearch: found } = await storefront(PredictiveSearch, { terms })
  if (!found) return nothing

  const collections = found.collections.map(({ handle, title }) => ({ handle, title }))
  const shown = [terms, ...collections.map(({ title }) => title)].map((text) => text.toLowerCase())
  const queries = found.queries
    .map(({ text }) => text)
    .filter((text) => !shown.includes(text.toLowerCase()))
  return {
    products: await toCards(found.products),
    collections: collections.slice(0, MAX_LINKS),
    queries: queries.slice(0, MAX_LINKS),
  }
}
