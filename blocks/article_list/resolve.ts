import { articleCards, defineResolver, inOwnLocale } from '#vetrina/kit/server'
import type { ArticleCardData } from '#vetrina/kit/server'
import fragment from './fragment'

const DEFAULT_LIMIT = 3

export default defineResolver(fragment, async (block, { links }) => {
  async function pickedArticles(): Promise<ArticleCardData[]> {
    const found = await Promise.all(block.articles.map(({ id }) => links.listedArticle(id)))
    return found.filter((article) => !!article)
  }

  function latestArticles(): Promise<ArticleCardData[]> {
    const filter = block.topic ? { topics: { anyIn: [block.topic.id] } } : {}
    return articleCards(inOwnLocale(filter), block.limit ?? DEFAULT_LIMIT)
  }

  const articles = block.articles.length ? await pickedArticles() : await latestArticles()
  return articles.length ? { heading: block.heading, articles } : null
})
