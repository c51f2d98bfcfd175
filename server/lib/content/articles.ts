import type { FragmentOf, ResultOf } from 'gql.tada'
import type { ArticleCardData } from '#vetrina/shared/content'
import { formatDay } from '#vetrina/shared/dates'
import { articlePath, topicPath } from '#vetrina/shared/paths'
import type { SiteLinkData } from '#vetrina/shared/site'
import { currentScope, inMarket } from '../scope'
import { allOf, content, enumLocale } from './client'
import {
  InlineBlocks,
  PictureFields,
  RecordLink,
  ScheduleFields,
  SeoTags,
  TextBlocks,
} from './fragments'
import { graphql } from './graphql'
import { localesOf, slugIn, valueIn } from './slugs'
import { isOnSchedule } from './visibility'

export type ArticleFilter = ReturnType<typeof graphql.scalar<'ArticleModelFilter'>>

const TopicFields = graphql(`
  fragment TopicFields on TopicRecord {
    _allNameLocales {
      locale
      value
    }
    _allSlugLocales {
      locale
      value
    }
  }
`)

/** Undefined when the topic has no locale that this market reads. */
export function topicLink(topic: FragmentOf<typeof TopicFields>): SiteLinkData | undefined {
  const locales = localesOf(currentScope().market)
  const [label, slug] = [valueIn(topic._allNameLocales, locales), slugIn(topic, locales)]
  return label && slug ? { label, to: topicPath(slug) } : undefined
}

const ArticleCardFields = graphql(
  `
    fragment ArticleCardFields on ArticleRecord {
      id
      excerpt
      publishedOn
      _firstPublishedAt
      _updatedAt
      _allTitleLocales {
        locale
        value
      }
      _allSlugLocales {
        locale
        value
      }
      cover {
        ...PictureFields
      }
      topics {
        ...TopicFields
      }
      ...ScheduleFields
    }
  `,
  [PictureFields, ScheduleFields, TopicFields],
)

/** Undefined when the article has no locale that this market reads. */
export function toArticleCard(
  article: FragmentOf<typeof ArticleCardFields>,
): ArticleCardData | undefined {
  const { market } = currentScope()
  const slug = slugIn(article, localesOf(market))
  if (!slug || !isOnSchedule(article)) return
  const iso = article.publishedOn ?? (article._firstPublishedAt ?? article._updatedAt).slice(0, 10)
  return {
    id: article.id,
    to: articlePath(slug),
    title: valueIn(article._allTitleLocales, localesOf(market)) ?? '',
    excerpt: article.excerpt || null,
    cover: article.cover,
    date: { iso, text: formatDay(iso, market.languageTag) },
    topics: article.topics.flatMap((topic) => topicLink(topic) ?? []),
  }
}

/** Lists hold only what is published in the market's own locale. */
export function inOwnLocale(filter: ArticleFilter = {}): ArticleFilter {
  return {
    ...filter,
    _locales: { anyIn: [enumLocale(currentScope().market.locale)] },
  } as ArticleFilter
}

const Articles = graphql(
  `
    query Articles(
      $filter: ArticleModelFilter
      $first: IntType
      $skip: IntType
      $locale: SiteLocale
      $fallbackLocales: [SiteLocale!]
    ) {
      allArticles(
        filter: $filter
        first: $first
        skip: $skip
        orderBy: [publishedOn_DESC, id_ASC]
        locale: $locale
        fallbackLocales: $fallbackLocales
      ) {
        ...ArticleCardFields
      }
    }
  `,
  [ArticleCardFields],
)

export async function articleCards(
  filter: ArticleFilter,
  first: number,
  skip = 0,
): Promise<ArticleCardData[]> {
  return (await content(Articles, { filter, first, skip })).allArticles.flatMap(
    (article) => toArticleCard(article) ?? [],
  )
}

const ArticleCount = graphql(`
  query ArticleCount($filter: ArticleModelFilter, $locale: SiteLocale) {
    _allArticlesMeta(filter: $filter, locale: $locale) {
      count
    }
  }
`)

export async function countArticles(filter: ArticleFilter): Promise<number> {
  return (await content(ArticleCount, { filter }))._allArticlesMeta.count
}

const ArticleSlugs = graphql(`
  query ArticleSlugs(
    $filter: ArticleModelFilter
    $first: IntType
    $skip: IntType
    $locale: SiteLocale
  ) {
    allArticles(filter: $filter, first: $first, skip: $skip, orderBy: [id_ASC], locale: $locale) {
      id
      _updatedAt
      _allSlugLocales {
        locale
        value
      }
      seo {
        noIndex
      }
    }
  }
`)

export async function articleAddresses(
  filter: ArticleFilter,
  fresh = false,
): Promise<
  { id: string; path: string; updatedAt: string; noindex: boolean; translated: boolean }[]
> {
  const { market } = currentScope()
  const articles = await allOf(
    async (window) => (await content(ArticleSlugs, { filter, ...window }, { fresh })).allArticles,
  )
  return articles.flatMap((article) => {
    const slug = slugIn(article, localesOf(market))
    return slug
      ? {
          id: article.id,
          path: articlePath(slug),
          updatedAt: article._updatedAt,
          noindex: !!article.seo?.noIndex,
          translated: !!slugIn(article, [market.locale]),
        }
      : []
  })
}

/** The id of the article that has this slug in the market's locale, or else in one that it falls back on. */
export async function articleIdAt(slug: string): Promise<string | undefined> {
  const { market } = currentScope()
  return (
    await Promise.all(
      localesOf(market).map((locale) =>
        inMarket({ ...market, locale }, () => articleAddresses({ slug: { eq: slug } })),
      ),
    )
  ).flat()[0]?.id
}

export const ArticleBodies = graphql(
  `
    query ArticleBodies(
      $filter: ArticleModelFilter
      $first: IntType
      $locale: SiteLocale
      $fallbackLocales: [SiteLocale!]
    ) {
      allArticles(
        filter: $filter
        first: $first
        orderBy: [publishedOn_DESC, id_ASC]
        locale: $locale
        fallbackLocales: $fallbackLocales
      ) {
        ...ArticleCardFields
        _seoMetaTags {
          ...SeoTags
        }
        _allSeoLocales {
          locale
          value {
            noIndex
          }
        }
        author {
          name
          _allSlugLocales {
            locale
            value
          }
          role
          bio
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
    }
  `,
  [ArticleCardFields, InlineBlocks, PictureFields, RecordLink, SeoTags, TextBlocks],
)

const Groups = graphql(
  `
    query JournalGroups(
      $first: IntType
      $skip: IntType
      $locale: SiteLocale
      $fallbackLocales: [SiteLocale!]
    ) {
      topics: allTopics(
        first: $first
        skip: $skip
        orderBy: [_createdAt_ASC, id_ASC]
        locale: $locale
        fallbackLocales: $fallbackLocales
      ) {
        id
        about: description
        ...TopicFields
      }
      authors: allAuthors(
        first: $first
        skip: $skip
        orderBy: [_createdAt_ASC, id_ASC]
        locale: $locale
        fallbackLocales: $fallbackLocales
      ) {
        id
        name
        about: bio
        _allSlugLocales {
          locale
          value
        }
      }
    }
  `,
  [TopicFields],
)

export function journalGroups<Kind extends 'topics' | 'authors'>(
  kind: Kind,
): Promise<ResultOf<typeof Groups>[Kind][number][]> {
  return allOf<ResultOf<typeof Groups>[Kind][number]>(
    async (window) => (await content(Groups, window))[kind],
  )
}
