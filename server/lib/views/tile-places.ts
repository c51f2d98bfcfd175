import type { Listing, PromoTile } from '#vetrina/shared/collection'

/** A tile as the editor placed it: `after` counts from the start of the whole list. */
export interface StoryTile extends PromoTile {
  hidesWhenFiltered: boolean
}

type Extent = Pick<Listing, 'total' | 'offset'> & { isFiltered: boolean }

/**
 * The tiles of one page and of those after it, which "Load more" may add, with `after` counted from
 * that page's start. A collection that is too short for a tile ends with it; a filtered one does not.
 */
export function placeTiles(tiles: StoryTile[], extent: Extent): PromoTile[] {
  const { total, offset = 0, isFiltered } = extent
  const end = total.exact ? total.count : Infinity

  const placed: PromoTile[] = []
  for (const { hidesWhenFiltered, ...tile } of tiles) {
    if (isFiltered && (hidesWhenFiltered || tile.after > end)) continue
    const after = Math.min(tile.after, end) - offset
    // A tile between two pages closes the earlier one.
    const isOnEarlierPage = offset > 0 && after <= 0
    if (!isOnEarlierPage) placed.push({ ...tile, after })
  }
  return placed
}
