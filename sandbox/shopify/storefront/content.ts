import type { ApiObject } from '../graphql/api'
import { connection, emptyConnection } from '../graphql/connection'
import type { ListArgs } from '../graphql/connection'
import { ARTICLES, BLOG, PAGES, URL_REDIRECTS } from '../store/content'
import type { Writing, WritingText } from '../store/content'
import { gid, numberIn } from '../store/ids'
import { OPENED_AT } from '../store/product'
import { compileQuery, exactKey, wordsKey } from '../store/query-syntax'
import { compareText, plainText, plainTextField, timestamp, translated } from '../store/text'
import { NO_METAFIELDS } from './metafields'
import type { View } from './view'

const SUMMARY_LENGTH = 150
export const WRITTEN_AT = timestamp(OPENED_AT)

export interface LookUp {
  id?: string | null
  handle?: string | null
}

interface Identity {
  id: number
  handle: string
}

export function writingText(writing: Writing, { language }: View): WritingText {
  return translated<WritingText>(writing, language)
}

function commonFields(type: string, { id, handle }: Identity): ApiObject {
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

export function pageNode(page: Writing, view: View): ApiObject {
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

export function articleNode(article: Writing, view: View): ApiObject {
  const { title, body } = writingText(article, view)
  const [excerptHtml = ''] = body.split('\n')
  return {
    ...commonFields('Article', article),
    title,
    contentHtml: body,
    content: plainTextField(body),
    excerptHtml,
    excerpt: plainTextField(excerptHtml),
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
  const matches = compileQuery<Writing>(args.query, {
    default: wordsKey(titleOf),
    title: wordsKey(titleOf),
    handle: exactKey((writing) => [writing.handle]),
  })
  const found = writings.filter(matches)
  if (args.sortKey === 'TITLE') found.sort((a, b) => compareText(titleOf(a), titleOf(b)))
  else found.sort((a, b) => a.id - b.id)
  return connection(found, args, (writing) => toNode(writing, view))
}

function blogNode(view: View): ApiObject {
  return {
    ...commonFields('Blog', BLOG),
    title: BLOG.title,
    authors: [author(view)],
    articles: (args: ListArgs) => writingConnection(ARTICLES, args, view, articleNode),
    articleByHandle: (args: LookUp) => findArticle(args, view),
  }
}

/** The shop has one blog. */
function blogConnection(args: ListArgs, view: View): ApiObject {
  const matches = compileQuery<typeof BLOG>(args.query, {
    default: wordsKey((blog) => blog.title),
    title: wordsKey((blog) => blog.title),
    handle: exactKey((blog) => [blog.handle]),
  })
  return connection([BLOG].filter(matches), args, () => blogNode(view))
}

function redirectConnection(args: ListArgs): ApiObject {
  const matches = compileQuery<{ path: string; target: string }>(args.query, {
    default: exactKey(({ path, target }) => [path, target]),
    path: exactKey(({ path }) => [path]),
    target: exactKey(({ target }) => [target]),
  })
  const found = URL_REDIRECTS.filter(matches)
  return connection(found, args, (redirect) => ({
    ...redirect,
    id: gid('UrlRedirect', redirect.id),
  }))
}

function isNamedBy({ id, handle }: LookUp, type: string, item: Identity): boolean {
  return id ? item.id === numberIn(id, type) : item.handle === handle
}

export function findPage(args: LookUp, view: View): ApiObject | null {
  const page = PAGES.find((item) => isNamedBy(args, 'Page', item))
  return page ? pageNode(page, view) : null
}

export function findArticle(args: LookUp, view: View): ApiObject | null {
  const article = ARTICLES.find((item) => isNamedBy(args, 'Article', item))
  return article ? articleNode(article, view) : null
}

export function findBlog(args: LookUp, view: View): ApiObject | null {
  return isNamedBy(args, 'Blog', BLOG) ? blogNode(view) : null
}

/** The fields of `QueryRoot` for the Online Store's pages, blog and redirects. */
export function contentFields(view: View): ApiObject {
  return {
    page: (args: LookUp) => findPage(args, view),
    pageByHandle: (args: LookUp) => findPage(args, view),
    pages: (args: ListArgs) => writingConnection(PAGES, args, view, pageNode),
    blog: (args: LookUp) => findBlog(args, view),
    blogByHandle: (args: LookUp) => findBlog(args, view),
    blogs: (args: ListArgs) => blogConnection(args, view),
    article: (args: LookUp) => findArticle(args, view),
    articles: (args: ListArgs) => writingConnection(ARTICLES, args, view, articleNode),
    metaobjects: emptyConnection,
    urlRedirects: redirectConnection,
  }
}
