import { linkedIds } from './linked-ids'
import type { PublishedPath } from './published'

/**
 * The ids of the authors and topics that have a published article. They have no drafts, so they
 * are live before their articles are, and stay unlisted until then.
 */
export function groupsWithArticles(): Promise<Set<string>> {
  return linkedIds('article', ['author', 'topics'])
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
