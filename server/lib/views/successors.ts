import { markets } from '#vetrina-config'
import { shopWritings } from '../commerce/online-store'
import type { ListedWriting } from '../commerce/online-store'
import { themePath } from '../commerce/theme-paths'
import type { ThemeAddress } from '../commerce/theme-paths'
import { importedRecordId } from '../content/imported-ids'
import { pathsWithId, publishedRecords } from '../content/published'
import { homePageId } from '../content/site'
import { inMarket } from '../scope'

/** A published record that has taken the place of a page or an article in Shopify. */
export interface Successor {
  id: string
  path: string
}

/** With their handles in the default language, from which the ids of their records follow. */
export function originalWritings(kind: 'pages' | 'articles'): Promise<ListedWriting[]> {
  return inMarket(markets[0]!, () => shopWritings(kind))
}

export async function importedFrom(address: ThemeAddress): Promise<Successor | undefined> {
  const [records, homeId] = await Promise.all([publishedRecords(), homePageId()])
  return pathsWithId(records, homeId, importedRecordId(themePath(address)))[0]
}

/**
 * A writing's successor is the record that was imported from it. Otherwise it is its namesake, the
 * record whose slug is its handle, unless that was imported from another: blogs may share a handle.
 */
export function successorFinder(
  originals: (ThemeAddress & { id: string })[],
  published: Successor[],
): (gid: string, namesake: Successor | undefined) => Successor | undefined {
  const recordIds = new Map(
    originals.map((writing) => [writing.id, importedRecordId(themePath(writing))]),
  )
  const importedIds = new Set(recordIds.values())
  const publishedById = new Map(published.map((record) => [record.id, record]))

  return (gid, namesake) => {
    const imported = publishedById.get(recordIds.get(gid) ?? '')
    if (imported) return imported
    return namesake && !importedIds.has(namesake.id) ? namesake : undefined
  }
}

/** Whether the journal lists a successor of each article. It lists only the market's own locale. */
export function journalListsAll(
  articles: { id: string; handle: string }[],
  originals: (ThemeAddress & { id: string })[],
  published: (Successor & { model: string; translated: boolean })[],
): boolean {
  const listed = published.filter(({ model, translated }) => model === 'article' && translated)
  const bySlug = new Map(listed.map((record) => [record.path.split('/').at(-1), record]))
  const successorOf = successorFinder(originals, listed)
  return articles.every(({ id, handle }) => successorOf(id, bySlug.get(encodeURIComponent(handle))))
}
