import { allOf, content } from './client'
import { graphql } from './graphql'
import type { PublishedPath } from './published'
import { unlessModelMissing } from './records'

const ArticleGroups = graphql(`
  query ArticleGroups($first: IntType, $skip: IntType) {
    allArticles(first: $first, skip: $skip, orderBy: [id_ASC]) {
      author {
        id
      }
      topics {
        id
      }
    }
  }
`)

/**
 * The ids of the authors and topics that have a published article. They have no drafts, so they
 * are live before their articles are, and stay unlisted until then.
 */
export async function groupsWithArticles(): Promise<Set<string>> {
  const reading = allOf(async (window) => {
    const { allArticles } = await content(ArticleGroups, window)
    return allArticles
  })
  const articles = (await reading.catch(unlessModelMissing)) ?? []
  const groups = articles.flatMap(({ author, topics }) => [author, topics].flat())
  return new Set(groups.flatMap((group) => group?.id ?? []))
}

function isGroup({ model }: PublishedPath): boolean {
  return model === 'author' || model === 'topic'
}

/** Marks the authors and topics that have no article as `noindex`. */
export async function unlistedWithoutArticles(paths: PublishedPath[]): Promise<PublishedPath[]> {
  if (!paths.some(isGroup)) return paths
  const inUse = await groupsWithArticles()
  return paths.map((entry) => {
    const isEmpty = isGroup(entry) && !inUse.has(entry.id)
    return isEmpty ? { ...entry, noindex: true } : entry
  })
}
