import { graphql, PictureFields } from '#vetrina/kit/cms'
import { currentMarket, formatDay, listRecords, localValue, recordPath } from '#vetrina/kit/server'
import type { ArticleCardData, ListedRecord, ListOptions, ResultOf } from '#vetrina/kit/server'

export const NEWEST_FIRST: ListOptions<'article'>['orderBy'] = ['publishedOn_DESC']

// A topic may lack the article's locale, so its required fields are read in all locales.
export const ArticleCardFields = graphql(
  `
    fragment ArticleCardFields on ArticleRecord {
      excerpt
      publishedOn
      _firstPublishedAt
      cover {
        ...PictureFields
      }
      topics {
        _allNameLocales {
          locale
          value
        }
        _allSlugLocales {
          locale
          value
        }
      }
    }
  `,
  [PictureFields],
)

type CardFields = ResultOf<typeof ArticleCardFields>

/** Without the topics that have no locale that this market reads. */
function topicLinks({ topics }: CardFields): ArticleCardData['topics'] {
  return topics.flatMap((topic) => {
    const label = localValue(topic._allNameLocales)
    const to = recordPath('topic', topic)
    return label && to ? { label, to } : []
  })
}

export function toArticleCard(article: ListedRecord<CardFields>): ArticleCardData {
  const { id, path, title, updatedAt, fields } = article
  const day = fields.publishedOn ?? (fields._firstPublishedAt ?? updatedAt).slice(0, 10)
  return {
    id,
    to: path,
    title,
    excerpt: fields.excerpt || null,
    cover: fields.cover,
    date: { iso: day, text: formatDay(day, currentMarket().languageTag) },
    topics: topicLinks(fields),
  }
}

export async function readArticleCards(
  options: ListOptions<'article'>,
): Promise<ArticleCardData[]> {
  const articles = await listRecords('article', ArticleCardFields, {
    orderBy: NEWEST_FIRST,
    ...options,
  })
  return articles.map(toArticleCard)
}
