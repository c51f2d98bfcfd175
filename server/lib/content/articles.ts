import type { ArticleCardData } from '#vetrina/shared/content'
import type { graphql } from './graphql'
import { routedModel } from './models'
import { countRecords, inOwnLocale as narrowToOwnLocale } from './records'

export type ArticleFilter = ReturnType<typeof graphql.scalar<'ArticleModelFilter'>>

/** Narrows a filter to the articles that are published in the market's own locale. */
export function inOwnLocale(filter: ArticleFilter = {}): ArticleFilter {
  return narrowToOwnLocale(routedModel('article'), filter)
}

/** The newest articles that match. */
export async function articleCards(
  filter: ArticleFilter,
  first: number,
  skip = 0,
): Promise<ArticleCardData[]> {
  // Imported late, since the journal imports the kit, which exports this function.
  const { readArticleCards } = await import('#vetrina/models/article/cards')
  return readArticleCards({ filter, first, skip, includeFallbacks: true })
}

/** @public */
export function countArticles(filter: ArticleFilter): Promise<number> {
  return countRecords(routedModel('article'), filter)
}
