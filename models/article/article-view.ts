import type { Article } from 'schema-dts'
import type { ExtraFields, RichText, SiteLinkData, View } from '#vetrina/kit/app'
import { graphql, InlineBlocks, PictureFields, RecordLink, TextBlocks } from '#vetrina/kit/cms'
import {
  absoluteUrl,
  breadcrumbList,
  currentMarket,
  describeRecord,
  findRecord,
  optional,
  PageResolver,
  plainText,
  readingMinutes,
  readsOnlyParams,
  recordPath,
  t,
  trailTo,
} from '#vetrina/kit/server'
import type { ArticleCardData, Picture, ResultOf, ViewRequest } from '#vetrina/kit/server'
import { ArticleCardFields, readArticleCards, toArticleCard } from './cards'

const MORE_ARTICLES = 3

interface Author {
  name: string
  to: string | null
  role: string | null
  bio: string | null
  portrait: Picture | null
}

export interface ArticleView extends View {
  article: ArticleCardData
  trail: SiteLinkData[]
  author: Author | null
  body: RichText | null
  minutes: number
  more: ArticleCardData[]
  /** What the site's `models/article/extend.ts` adds. */
  extra: ExtraFields<'article'>
}

export const ArticleFields = graphql(
  `
    fragment ArticleFields on ArticleRecord {
      ...ArticleCardFields
      author {
        name
        role
        bio
        _allSlugLocales {
          locale
          value
        }
        portrait {
          ...PictureFields
        }
      }
      body {
        value
        links {
          ...RecordLink
        }
        blocks {
          ...TextBlocks
        }
        inlineBlocks {
          ...InlineBlocks
        }
      }
    }
  `,
  [ArticleCardFields, InlineBlocks, PictureFields, RecordLink, TextBlocks],
)

function authorOf({ author }: ResultOf<typeof ArticleFields>): Author | null {
  if (!author) return null
  const { name, role, bio, portrait } = author
  return { name, role, bio, portrait, to: recordPath('author', author) ?? null }
}

function structuredData(
  article: ArticleCardData,
  updatedAt: string,
  author: Author | null,
): Article {
  const data: Article = {
    '@type': 'Article',
    'headline': article.title,
    'image': article.cover?.url,
    'datePublished': article.date.iso,
    'dateModified': updatedAt,
    'inLanguage': currentMarket().languageTag,
    'mainEntityOfPage': absoluteUrl(article.to),
  }
  if (!author) return data
  const url = author.to ? absoluteUrl(author.to) : undefined
  return { ...data, author: { '@type': 'Person', 'name': author.name, url } }
}

export async function articleView(request: ViewRequest): Promise<ArticleView> {
  const resolver = new PageResolver()
  const [record, latest] = await Promise.all([
    findRecord('article', ArticleFields, request, resolver),
    // One more than is shown, since this article may be among them.
    optional('more articles', () => readArticleCards({ first: MORE_ARTICLES + 1 }), []),
  ])
  readsOnlyParams([])
  const article = toArticleCard(record)
  const author = authorOf(record.fields)
  const body = await resolver.text(record.fields.body)
  const words = plainText(body)
  const trail = trailTo(
    { label: t('journal.title'), to: '/journal' },
    { label: article.title, to: article.to },
  )
  const head = describeRecord(record, {
    description: article.excerpt ?? words,
    type: 'article',
    image: article.cover,
    jsonLd: [breadcrumbList(trail), structuredData(article, record.updatedAt, author)],
  })
  return {
    ...head,
    article,
    trail,
    author,
    body,
    minutes: readingMinutes(words, currentMarket().languageTag),
    more: latest.filter(({ id }) => id !== article.id).slice(0, MORE_ARTICLES),
    extra: record.extra,
  }
}
