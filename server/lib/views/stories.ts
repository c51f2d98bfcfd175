import type { ArticleCardData } from '#vetrina/shared/content'
import { productMayBeInArticles } from '../content/about-products'
import { articleCards, inOwnLocale } from '../content/articles'
import { mirrorId } from '../content/mirror'

const ARTICLE_COUNT = 3

/** The newest articles that show the product's card. */
export async function productArticles(gid: string): Promise<ArticleCardData[]> {
  if (!(await productMayBeInArticles(gid))) return []
  const card = { productCard: { product: { eq: mirrorId(gid) } } }
  return articleCards(inOwnLocale({ body: { blocks: { any: card } } }), ARTICLE_COUNT)
}
