import { withoutMarkers } from '#vetrina/shared/markers'
import { FEED_PATH } from '#vetrina/shared/paths'
import { ArticleBodies, inOwnLocale, toArticleCard } from '../content/articles'
import { content } from '../content/client'
import { standaloneHtml } from '../content/text/export'
import { t } from '../phrases'
import { currentScope } from '../scope'
import { PageResolver, withBlocks } from '../views/blocks'
import { absoluteUrl } from '../http/absolute-url'
import { siteName } from '../views/site'
import { element, xmlDocument } from './xml'

const ENTRIES = 20

/** The latest articles of the scope's market, whole, as Atom. */
export async function journalFeed(): Promise<string> {
  const [name, { allArticles }] = await Promise.all([
    siteName(),
    content(withBlocks(ArticleBodies), { filter: inOwnLocale(), first: ENTRIES }),
  ])
  const resolver = new PageResolver()
  const entries = await Promise.all(
    withoutMarkers(allArticles).map(async (record) => {
      const article = toArticleCard(record)
      if (!article) return ''
      const url = absoluteUrl(article.to)
      const html = standaloneHtml(await resolver.text(record.body), (address) =>
        address.startsWith('/') ? absoluteUrl(address) : new URL(address, url).href,
      )
      return element('entry', [
        // It outlives a change of slug.
        element(
          'id',
          `tag:${new URL(url).hostname},2026:${currentScope().market.id}/${article.id}`,
        ),
        element('title', article.title),
        element('link', [], { href: url }),
        element('published', `${article.date.iso}T00:00:00Z`),
        element('updated', record._updatedAt),
        element('author', [element('name', record.author?.name ?? name)]),
        ...(article.excerpt ? [element('summary', article.excerpt)] : []),
        element('content', html, { type: 'html' }),
      ])
    }),
  )
  return xmlDocument(
    element(
      'feed',
      [
        element('id', absoluteUrl('/journal')),
        element('title', `${t('journal.title')} – ${name}`),
        element('link', [], { href: absoluteUrl('/journal') }),
        element('link', [], { rel: 'self', href: absoluteUrl(FEED_PATH) }),
        element(
          'updated',
          new Date(
            Math.max(0, ...allArticles.map(({ _updatedAt }) => Date.parse(_updatedAt))),
          ).toISOString(),
        ),
        ...entries,
      ],
      { 'xmlns': 'http://www.w3.org/2005/Atom', 'xml:lang': currentScope().market.languageTag },
    ),
  )
}
