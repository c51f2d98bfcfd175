import type { Suggestions } from '#vetrina/shared/search'
import { CardFields, toCard } from './cards'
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

export async function suggestions(terms: string): Promise<Suggestions> {
  const found = terms ? (await storefront(PredictiveSearch, { terms })).predictiveSearch : null
  const shown = [terms, ...(found?.collections.map(({ title }) => title) ?? [])].map((text) =>
    text.toLowerCase(),
  )
  return {
    products: found?.products.map(toCard) ?? [],
    collections:
      found?.collections.slice(0, 3).map(({ handle, title }) => ({ handle, title })) ?? [],
    queries:
      found?.queries
        .map(({ text }) => text)
        .filter((text) => !shown.includes(text.toLowerCase()))
        .slice(0, 3) ?? [],
  }
}
