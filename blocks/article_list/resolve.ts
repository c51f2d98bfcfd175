import { articleCards, inOwnLocale } from '#vetrina/server/lib/content/articles'
import { defineResolver } from '#vetrina/server/lib/views/define-block'
import fragment from './fragment'

const DEFAULT_LIMIT = 3

export default defineResolver(
  fragment,
  async ({ heading, limit, topic, articles: picked }, { links }) => {
    const articles = picked.length
      ? (await Promise.all(picked.map(({ id }) => links.listedArticle(id)))).filter(
          (article) => !!article,
        )
      : await articleCards(
          inOwnLocale(topic ? { topics: { anyIn: [topic.id] } } : {}),
          limit ?? DEFAULT_LIMIT,
        )
    return articles.length ? { heading, articles } : null
  },
)
