import { ArticleFields } from '#vetrina/models/article/article-view'
import { NEWEST_FIRST, toArticleCard } from '#vetrina/models/article/cards'
import type { ResultOf } from 'gql.tada'
import { withoutMarkers } from '#vetrina/shared/markers'
import { FEED_PATH } from '#vetrina/shared/paths'
import { standaloneHtml } from '../content/text/export'
import { absoluteUrl } from '../http/absolute-url'
import { t } from '../phrases'
import { currentScope } from '../scope'
import { PageResolver } from '../views/blocks'
import { listRecords } from '../views/record-lists'
import type { ListedRecord } from '../views/record-lists'
import { siteName } from '../views/site'
import { element, xmlDocument } from './xml'

const MOST_ENTRIES = 20
const ATOM_NAMESPACE = 'http://www.w3.org/2005/Atom'

type Article = ListedRecord<ResultOf<typeof ArticleFields>>

async function entryOf(
  article: Article,
  defaultAuthor: string,
  resolver: PageResolver,
): Promise<string> {
  const { id, title, excerpt, date } = toArticleCard(article)
  const url = absoluteUrl(article.path)
  const body = await resolver.text(article.fields.body)
  const html = standaloneHtml(body, (address) =>
    address.startsWith('/') ? absoluteUrl(address) : new URL(address, url).href,
  )
  // It outlives a change of slug.
  const permanentId = `tag:${new URL(url).hostname},2026:${currentScope().market.id}/${id}`
  const summary = excerpt ? [element('summary', excerpt)] : []
  return element('entry', [
    element('id', permanentId),
    element('title', title),
    element('link', [], { href: url }),
    element('published', `${date.iso}T00:00:00Z`),
    element('updated', article.updatedAt),
    element('author', [element('name', article.fields.author?.name ?? defaultAuthor)]),
    ...summary,
    element('content', html, { type: 'html' }),
  ])
}

/** The latest articles of the scope's market, whole, as Atom. */
export async function journalFeed(): Promise<string> {
  const [name, articles] = await Promise.all([
    siteName(),
    listRecords('article', ArticleFields, { orderBy: NEWEST_FIRST, first: MOST_ENTRIES }),
  ])
  const resolver = new PageResolver()
  const entries = await Promise.all(
    withoutMarkers(articles).map((article) => entryOf(article, name, resolver)),
  )
  const lastChange = Math.max(0, ...articles.map(({ updatedAt }) => Date.parse(updatedAt)))
  const header = [
    element('id', absoluteUrl('/journal')),
    element('title', `${t('journal.title')} – ${name}`),
    element('link', [], { href: absoluteUrl('/journal') }),
    element('link', [], { rel: 'self', href: absoluteUrl(FEED_PATH) }),
    element('updated', new Date(lastChange).toISOString()),
  ]
  const attributes = { 'xmlns': ATOM_NAMESPACE, 'xml:lang': currentScope().market.languageTag }
  return xmlDocument(element('feed', [...header, ...entries], attributes))
}
