import type { Translations } from '../../catalog/types'
import type { ApiObject } from '../graphql/api'
import { connection, emptyConnection } from '../graphql/connection'
import type { ListArgs } from '../graphql/connection'
import { URL_REDIRECTS } from '../store/content'
import type { Article, Blog, BlogText, Writing, WritingText } from '../store/content'
import { gid, numberIn } from '../store/ids'
import { OPENED_AT } from '../store/product'
import { compileQuery, exactKey, not, wordsKey } from '../store/query-syntax'
import type { QueryKeys } from '../store/query-syntax'
import { compareText, plainText, plainTextField, timestamp, translated } from '../store/text'
import { imageNode, withAbsolutePictures } from './media'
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
  translations: Translations<{ handle: string }>
}

export function writingText(writing: Writing, { language }: View): WritingText {
  return translated<WritingText>(writing, language)
}

export function blogText(blog: Blog, { language }: View): BlogText {
  return translated<BlogText>(blog, language)
}

function dateOf({ publishedAt }: Writing): string {
  return publishedAt ?? WRITTEN_AT
}

function commonFields(type: string, id: number, text: Partial<WritingText>): ApiObject {
  return {
    __typename: type,
    id: gid(type, id),
    handle: text.handle,
    title: text.title,
    seo: { title: text.seoTitle ?? null, description: text.seoDescription ?? null },
    onlineStoreUrl: null,
    trackingParameters: null,
    ...NO_METAFIELDS,
  }
}

function authorName({ author }: Article, { shop }: View): string {
  return author?.name ?? shop.name
}

function authorNode(article: Article, view: View): ApiObject {
  const name = authorName(article, view)
  const [firstName, ...lastNames] = name.split(' ')
  return {
    name,
    firstName,
    lastName: lastNames.join(' '),
    email: 'shop@example.com',
    bio: article.author?.bio ?? null,
  }
}

export function pageNode(page: Writing, view: View): ApiObject {
  const text = writingText(page, view)
  return {
    ...commonFields('Page', page.id, text),
    body: withAbsolutePictures(text.body, view.shop.origin),
    bodySummary: () => plainText(text.body, SUMMARY_LENGTH),
    createdAt: dateOf(page),
    updatedAt: dateOf(page),
  }
}

export function articleNode(article: Article, view: View): ApiObject {
  const text = writingText(article, view)
  const { body, excerpt } = text
  const { origin } = view.shop
  return {
    ...commonFields('Article', article.id, text),
    contentHtml: withAbsolutePictures(body, origin),
    content: plainTextField(body),
    excerptHtml: excerpt ?? null,
    excerpt: excerpt ? plainTextField(excerpt) : null,
    author: authorNode(article, view),
    authorV2: authorNode(article, view),
    blog: () => findBlog({ id: gid('Blog', article.blogId) }, view),
    image: imageNode(article.image, origin, 'ArticleImage'),
    tags: article.tags,
    comments: emptyConnection,
    publishedAt: dateOf(article),
  }
}

function sorted<T extends Writing>(writings: T[], { sortKey }: ListArgs, view: View): T[] {
  const byId = writings.toSorted((left, right) => left.id - right.id)
  const titleOf = (writing: T): string => writingText(writing, view).title
  if (sortKey === 'TITLE') {
    return byId.toSorted((left, right) => compareText(titleOf(left), titleOf(right)))
  }
  if (sortKey === 'PUBLISHED_AT' || sortKey === 'UPDATED_AT') {
    return byId.toSorted((left, right) => compareText(dateOf(left), dateOf(right)))
  }
  return byId
}

function textKeys<T>(textOf: (item: T) => BlogText): QueryKeys<T> {
  const title = wordsKey((item: T) => textOf(item).title)
  return { default: title, title, handle: exactKey((item) => [textOf(item).handle]) }
}

function pageConnection(args: ListArgs, view: View): ApiObject {
  const matches = compileQuery(
    args.query,
    textKeys((page: Writing) => writingText(page, view)),
  )
  const found = view.shop.content.pages.filter(matches)
  return connection(sorted(found, args, view), args, (page) => pageNode(page, view))
}

function articleConnection(articles: Article[], args: ListArgs, view: View): ApiObject {
  const tag = exactKey((article: Article) => article.tags)
  const matches = compileQuery<Article>(args.query, {
    default: wordsKey((article) => writingText(article, view).title),
    author: wordsKey((article) => authorName(article, view)),
    tag,
    tag_not: (term) => not(tag(term)),
  })
  const found = articles.filter(matches)
  return connection(sorted(found, args, view), args, (article) => articleNode(article, view))
}

function blogNode(blog: Blog, view: View): ApiObject {
  const articles = view.shop.content.articlesOf(blog)
  const byAuthor = new Map(articles.map((article) => [authorName(article, view), article]))
  return {
    ...commonFields('Blog', blog.id, blogText(blog, view)),
    authors: () => [...byAuthor.values()].map((article) => authorNode(article, view)),
    articles: (args: ListArgs) => articleConnection(articles, args, view),
    articleByHandle: (args: LookUp) => findArticle(args, view, articles),
  }
}

function blogConnection(args: ListArgs, view: View): ApiObject {
  const matches = compileQuery(
    args.query,
    textKeys((blog: Blog) => blogText(blog, view)),
  )
  return connection(view.shop.content.blogs.filter(matches), args, (blog) => blogNode(blog, view))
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

/** A handle may be the original, or its translation into the request's language. */
function isNamedBy({ id, handle }: LookUp, type: string, item: Identity, view: View): boolean {
  if (id) return item.id === numberIn(id, type)
  const ownHandle = item.translations[view.language]?.handle ?? item.handle
  return handle === item.handle || handle === ownHandle
}

export function findPage(args: LookUp, view: View): ApiObject | null {
  const page = view.shop.content.pages.find((item) => isNamedBy(args, 'Page', item, view))
  return page ? pageNode(page, view) : null
}

export function findArticle(
  args: LookUp,
  view: View,
  among: Article[] = view.shop.content.articles,
): ApiObject | null {
  const article = among.find((item) => isNamedBy(args, 'Article', item, view))
  return article ? articleNode(article, view) : null
}

export function findBlog(args: LookUp, view: View): ApiObject | null {
  const blog = view.shop.content.blogs.find((item) => isNamedBy(args, 'Blog', item, view))
  return blog ? blogNode(blog, view) : null
}

/** The fields of `QueryRoot` for the Online Store's pages, blogs and redirects. */
export function contentFields(view: View): ApiObject {
  return {
    page: (args: LookUp) => findPage(args, view),
    pageByHandle: (args: LookUp) => findPage(args, view),
    pages: (args: ListArgs) => pageConnection(args, view),
    blog: (args: LookUp) => findBlog(args, view),
    blogByHandle: (args: LookUp) => findBlog(args, view),
    blogs: (args: ListArgs) => blogConnection(args, view),
    article: (args: LookUp) => findArticle(args, view),
    articles: (args: ListArgs) => articleConnection(view.shop.content.articles, args, view),
    metaobjects: emptyConnection,
    urlRedirects: redirectConnection,
  }
}
