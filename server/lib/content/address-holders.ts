import { markets } from '#vetrina-config'
import type { Market } from '#vetrina/shared/markets'
import { optional } from '../failures'
import { jobMemory } from '../jobs/memory'
import type { ListedPage } from './page-tree'

/*
 * DatoCMS does not say when a page got its address. The job that writes redirects remembers where
 * each page was, so its memory tells which of two pages was at an address first.
 */

/** By path in one market, the id of the record that visitors last got there. */
export type Holders = Map<string, string>

/** Where job memory has the last known path of each record. */
export function pathsMemoryKey(market: Market): string {
  return `paths-${market.id}`
}

export async function addressHolders(market: Market): Promise<Holders> {
  const read = () => jobMemory().get<Record<string, string>>(pathsMemoryKey(market))
  const pathsById = await optional('the earlier addresses', read, undefined)
  // Records that are no longer shown come first there, so one that is shown replaces them.
  return new Map(Object.entries(pathsById ?? {}).map(([id, path]) => [path, id]))
}

function hasSiblingsWithOneSlug(pages: ListedPage[]): boolean {
  const places = pages.flatMap(({ parent, _allSlugLocales: slugs }) =>
    (slugs ?? []).flatMap(({ locale, value }) => (value ? `${parent?.id} ${locale} ${value}` : [])),
  )
  return new Set(places).size < places.length
}

/** By market id. The memory is read only if some of these pages clash. */
export async function holdersByMarket(pages: ListedPage[]): Promise<Record<string, Holders>> {
  const holders: Record<string, Holders> = {}
  if (!hasSiblingsWithOneSlug(pages)) return holders
  for (const market of markets) holders[market.id] = await addressHolders(market)
  return holders
}
