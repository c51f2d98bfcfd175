import { markets } from '#vetrina-config'
import type { Paging } from '#vetrina/shared/collection'
import type { ArticleCardData, Picture, RichText } from '#vetrina/shared/content'
import { articlePath, authorPath, topicPath } from '#vetrina/shared/paths'
import type { SiteLinkData } from '#vetrina/shared/site'
import type { View } from '#vetrina/shared/view'
import {
  ArticleBodies,
  articleCards,
  articleIdAt,
  countArticles,
  inOwnLocale,
  journalGroups,
  toArticleCard,
  topicLink,
} from '../content/articles'
import { content } from '../content/client'
import { alternatesOf, indexedOnly, isTranslated, localesOf, slugIn } from '../content/slugs'
import { plainText, readingMinutes } from '../content/text/export'
import { explainMissingDraft } from '../draft/missing'
import { optional } from '../failures'
import { t } from '../phrases'
import { currentScope } from '../scope'
import { PageResolver, withBlocks } from './blocks'
import { moveTo, notFound } from './define-view'
import type { ViewRequest } from './define-view'
import { absoluteUrl } from '../http/absolute-url'
import { breadcrumbList, describePage, trailTo } from './head'
import { translationNotice } from './page'
import { readPage } from './paging'

const PAGE_SIZE = 12
const GROUP_PATHS = { topics: topicPath, authors: authorPath }

export interface JournalView extends View {
  title: string
  about: string | null
  topics: (SiteLinkData & { current: boolean })[]
  articles: ArticleCardData[]
  paging: Paging
}

export interface ArticleView extends View {
  article: ArticleCardData
  trail: SiteLinkData[]
  author: {
    name: string
    to: string | null
    role: string | null
    bio: string | null
    portrait: Picture | null
  } | null
  body: RichText | null
  minutes: number
  more: ArticleCardData[]
}

/** The whole journal, or one topic's or author's part of it. */
export async function journalView(
  { params, query }: ViewRequest,
  kind?: 'topics' | 'authors',
): Promise<JournalView> {
  const locales = localesOf(currentScope().market)
  const page = readPage(query)
  const group =
    kind &&
    ((await journalGroups(kind)).find((entry) =>
      locales.some((locale) => slugIn(entry, [locale]) === params.slug),
    ) ??
      notFound())
  if (group && slugIn(group, locales) !== params.slug)
    moveTo(GROUP_PATHS[kind](slugIn(group, locales)!), query)
  const base = group ? GROUP_PATHS[kind](params.slug!) : '/journal'
  const filter = inOwnLocale(
    group
      ? kind === 'topics'
        ? { topics: { anyIn: [group.id] } }
        : { author: { eq: group.id } }
      : {},
  )
  const [articles, count, topics] = await Promise.all([
    articleCards(filter, PAGE_SIZE, (page - 1) * PAGE_SIZE),
    countArticles(filter),
    journalGroups('topics'),
  ])
  const pages = Math.max(1, Math.ceil(count / PAGE_SIZE))
  if (page > pages) notFound()
  const at = (number: number): string => (number > 1 ? `${base}?page=${number}` : base)
  const title =
    (group && ('name' in group ? group.name : topicLink(group)?.label)) || t('journal.title')
  const firstPages =
    group && alternatesOf(group, (market) => GROUP_PATHS[kind](slugIn(group, [market.locale])!))
  // Markets have different numbers of articles, so only first pages are translations of each other.
  const alternates = page > 1 ? { [currentScope().market.id]: at(page) } : firstPages
  return {
    ...describePage({
      title: page > 1 ? `${title} – ${t('listing.page', { page })}` : title,
      description: group?.about || t('journal.description'),
      path: at(page),
      alternates,
      switches: firstPages ?? Object.fromEntries(markets.map(({ id }) => [id, base])),
    }),
    title,
    about: group?.about || null,
    topics: topics
      .flatMap((topic) => topicLink(topic) ?? [])
      .map((link) => ({ ...link, current: link.to === base })),
    articles,
    paging: {
      page,
      pages,
      previous: page > 1 ? at(page - 1) : null,
      next: page < pages ? at(page + 1) : null,
    },
  }
}

export async function articleView({
  params: { slug = '' },
  query,
}: ViewRequest): Promise<ArticleView> {
  const { market } = currentScope()
  const [id, latest] = await Promise.all([
    articleIdAt(slug),
    optional('more articles', () => articleCards(inOwnLocale(), 4), []),
  ])
  const [record] = id
    ? (await content(withBlocks(ArticleBodies), { filter: { id: { eq: id } }, first: 1 }))
        .allArticles
    : []
  const article = record && toArticleCard(record)
  if (!article) return explainMissingDraft('article', slug).then(notFound)
  if (article.to !== articlePath(slug)) moveTo(article.to, query)
  const body = await new PageResolver().text(record.body)
  const plain = plainText(body)
  const { title, cover, date, to } = article
  const authorSlug = record.author && slugIn(record.author, localesOf(market))
  const author = record.author && {
    name: record.author.name,
    role: record.author.role,
    bio: record.author.bio,
    portrait: record.author.portrait,
    to: authorSlug ? authorPath(authorSlug) : null,
  }
  const trail = trailTo({ label: t('journal.title'), to: '/journal' }, { label: title, to })
  const switches = alternatesOf(record, (other) => articlePath(slugIn(record, [other.locale])!))
  const head = describePage({
    title,
    description: article.excerpt ?? plain,
    path: to,
    type: 'article',
    image: cover,
    seoTags: record._seoMetaTags,
    switches,
    alternates: indexedOnly(switches, record),
    jsonLd: [
      breadcrumbList(trail),
      {
        '@type': 'Article',
        'headline': title,
        'image': cover?.url,
        'datePublished': date.iso,
        'dateModified': record._updatedAt,
        'inLanguage': market.languageTag,
        'mainEntityOfPage': absoluteUrl(to),
        'author': author
          ? {
              '@type': 'Person',
              'name': author.name,
              'url': author.to ? absoluteUrl(author.to) : undefined,
            }
          : undefined,
      },
    ],
  })
  return {
    ...head,
    ...translationNotice(isTranslated(record, market)),
    article,
    trail,
    author,
    body,
    minutes: readingMinutes(plain, market.languageTag),
    more: latest.filter((other) => other.id !== id).slice(0, 3),
  }
}
