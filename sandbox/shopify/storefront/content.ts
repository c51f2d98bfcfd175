import type { ApiObject } from '../graphql/api'
import { connection, emptyConnection } from '../graphql/connection'
import type { ListArgs } from '../graphql/connection'
import { ARTICLES, BLOG, PAGES, URL_REDIRECTS } from '../store/content'
import type { Writing, WritingText } from '../store/content'
import { gid, numberIn } from '../store/ids'
import { OPENED_AT } from '../store/product'
import { compileQuery, exactKey, wordsKey } from '../store/query-syntax'
import { compareText, plainText, timestamp, translated } from '../store/text'
import { NO_METAFIELDS } from './metafields'
import type { View } from './view'

const SUMMARY_LENGTH = 150
export const WRITTEN_AT = timestamp(OPENED_AT)

export interface LookUp {
  id?: string | null
  handle?: string | null
}

export function writingText(writing: Writing, { language }: View): WritingText {
  return translated<WritingText>(writing, language)
}

function commonFields(type: string, { id, handle }: { id: number; handle: string }): ApiObject {
  return {
    __typename: type,
    id: gid(type, id),
    handle,
    seo: { title: null, description: null },
    onlineStoreUrl: null,
    trackingParameters: null,
    ...NO_METAFIELDS,
  }
}

function author({ shop }: View): ApiObject {
  return {
    name: shop.name,
    firstName: shop.name,
    lastName: '',
    email: 'shop@example.com',
    bio: null,
  }
}

export function pageNode(page: Writing | undefined, view: View): ApiObject | null {
  if (!page) return null
  const { title, body } = writingText(page, view)
  return {
    ...commonFields('Page', page),
    title,
    body,
    bodySummary: () => plainText(body, SUMMARY_LENGTH),
    createdAt: WRITTEN_AT,
    updatedAt: WRITTEN_AT,
  }
}

export function articleNode(article: Writing | undefined, view: View): ApiObject | null {
  if (!article) return null
  const { title, body } = writingText(article, view)
  const excerptHtml = body.split('\n')[0]!
  return {
    ...commonFields('Article', article),
    title,
    contentHtml: body,
    content: ({ truncateAt }: { truncateAt?: number | null }) => plainText(body, truncateAt),
    excerptHtml,
    excerpt: ({ truncateAt }: { truncateAt?: number | null }) => plainText(excerptHtml, truncateAt),
    author: author(view),
    authorV2: author(view),
    blog: () => blogNode(view),
    image: null,
    tags: [],
    comments: emptyConnection,
    publishedAt: WRITTEN_AT,
  }
}

function writingConnection(
  writings: Writing[],
  args: ListArgs,
  view: View,
  toNode: typeof pageNode,
): ApiObject {
  const titleOf = (writing: Writing): string => writingText(writing, view).title
  const found = writings.filter(
    compileQuery(args.query, {
      default: wordsKey(titleOf),
      title: wordsKey(titleOf),
      handle: exactKey<Writing>((writing) => writing.handle),
    }),
  )
  found.sort((a, b) =>
    args.sortKey === 'TITLE' ? compareText(titleOf(a), titleOf(b)) : a.id - b.id,
  )
  return connection(found, args, (writing) => toNode(writing, view))
}

function blogNode(view: View): ApiObject {
  return {
    ...commonFields('Blog', BLOG),
    title: BLOG.title,
    authors: [author(view)],
    articles: (args: ListArgs) => writingConnection(ARTICLES, args, view, articleNode),
    articleByHandle: (args: LookUp) => articleNode(find(ARTICLES, 'Article', args), view),
  }
}

function find<T extends { id: number; handle: string }>(
  items: T[],
  type: string,
  { id, handle }: LookUp,
): T | undefined {
  return items.find((item) => (id ? item.id === numberIn(id, type) : item.handle === handle))
}

export function contentFields(
  view: View,
): ApiObject & Record<'page' | 'blog' | 'article', (args: LookUp) => ApiObject | null> {
  const page = (args: LookUp): ApiObject | null => pageNode(find(PAGES, 'Page', args), view)
  const blog = (args: LookUp): ApiObject | null =>
    find([BLOG], 'Blog', args) ? blogNode(view) : null
  type Redirect = (typeof URL_REDIRECTS)[number]
  const redirectKeys = {
    default: exactKey<Redirect>(({ path, target }) => [path, target]),
    path: exactKey<Redirect>(({ path }) => path),
    target: exactKey<Redirect>(({ target }) => target),
  }
  const blogKeys = {
    default: wordsKey(() => BLOG.title),
    title: wordsKey(() => BLOG.title),
    handle: exactKey(() => BLOG.handle),
  }
  return {
    page,
    pageByHandle: page,
    pages: (args: ListArgs) => writingConnection(PAGES, args, view, pageNode),
    blog,
    blogByHandle: blog,
    blogs: (args: ListArgs) =>
      connection([BLOG].filter(compileQuery(args.query, blogKeys)), args, () => blogNode(view)),
    article: (args) => articleNode(find(ARTICLES, 'Article', args), view),
    articles: (args: ListArgs) => writingConnection(ARTICLES, args, view, articleNode),
    metaobjects: (args: ListArgs) => connection([], args),
    urlRedirects: (args: ListArgs) =>
      connection(
        URL_REDIRECTS.filter(compileQuery(args.query, redirectKeys)),
        args,
        (redirect) => ({ ...redirect, id: gid('UrlRedirect', redirect.id) }),
      ),
  }
}
