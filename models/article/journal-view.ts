import type { ExtraFields, Paging, SiteLinkData, View } from '#vetrina/kit/app'
import { graphql } from '#vetrina/kit/cms'
import {
  describeList,
  findRecord,
  linkedIds,
  listRecords,
  pageOfRecords,
  t,
} from '#vetrina/kit/server'
import type { ArticleCardData, ListOptions, ViewRequest } from '#vetrina/kit/server'
import { ArticleCardFields, NEWEST_FIRST, toArticleCard } from './cards'

const PAGE_SIZE = 12

export interface JournalView extends View {
  title: string
  about: string | null
  /** The list without a topic, if it is not the journal. */
  allPath?: string
  topics: (SiteLinkData & { current: boolean })[]
  articles: ArticleCardData[]
  paging: Paging
  /** What the site's `extend.ts` of the topic or the author adds. */
  extra: ExtraFields<'topic'> & ExtraFields<'author'>
}

/** The part of the journal that a page lists. */
interface Selection {
  /** The topic's or the author's. */
  id?: string
  title: string
  path: string
  about: string | null
  filter: ListOptions<'article'>['filter']
  alternates?: Record<string, string>
  extra: JournalView['extra']
}

const TopicFields = graphql(`
  fragment TopicFields on TopicRecord {
    description
  }
`)

const AuthorFields = graphql(`
  fragment AuthorFields on AuthorRecord {
    bio
  }
`)

async function topicSelection(request: ViewRequest): Promise<Selection> {
  const { id, title, path, alternates, fields, extra } = await findRecord(
    'topic',
    TopicFields,
    request,
  )
  const filter = { topics: { anyIn: [id] } }
  return { id, title, path, alternates, extra, filter, about: fields.description }
}

async function authorSelection(request: ViewRequest): Promise<Selection> {
  const { id, title, path, alternates, fields, extra } = await findRecord(
    'author',
    AuthorFields,
    request,
  )
  const filter = { author: { eq: id } }
  return { id, title, path, alternates, extra, filter, about: fields.bio }
}

async function selectionOf(request: ViewRequest, kind?: 'topics' | 'authors'): Promise<Selection> {
  if (kind === 'topics') return topicSelection(request)
  if (kind === 'authors') return authorSelection(request)
  return { title: t('journal.title'), path: '/journal', about: null, filter: {}, extra: {} }
}

/** The whole journal, or one topic's or author's part of it. */
export async function journalView(
  request: ViewRequest,
  kind?: 'topics' | 'authors',
): Promise<JournalView> {
  const { id, title, path, about, filter, alternates, extra } = await selectionOf(request, kind)
  const listing = { filter, orderBy: NEWEST_FIRST, pageSize: PAGE_SIZE }
  const [{ records, paging }, allTopics, inUse] = await Promise.all([
    pageOfRecords('article', ArticleCardFields, request, listing),
    listRecords('topic', TopicFields, { includeFallbacks: true }),
    linkedIds('article', ['author', 'topics']),
  ])
  const topics = allTopics.filter((topic) => inUse.has(topic.id))
  const noindex = !!id && !inUse.has(id)
  const description = about || t('journal.description')
  return {
    ...describeList({ title, description, path, alternates, noindex }, paging),
    title,
    about: about || null,
    topics: topics.map((topic) => ({
      label: topic.title,
      to: topic.path,
      current: topic.path === path,
    })),
    articles: records.map(toArticleCard),
    paging,
    extra,
  }
}
