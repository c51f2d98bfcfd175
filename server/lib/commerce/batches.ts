/** Shopify's limit on a page, and on a list in the input. */
export const MAX_PAGE = 250

/**
 * Loads the nodes of one type side by side, and returns those that exist in the order asked.
 * A malformed id would fail its whole batch, so it is never sent.
 */
export async function inBatches<Item extends { id: string }>(
  type: string,
  gids: readonly string[],
  load: (ids: string[]) => Promise<Item[]>,
): Promise<Item[]> {
  const ids = [...new Set(gids)].filter((gid) => isGid(type, gid))
  const batches = Array.from({ length: Math.ceil(ids.length / MAX_PAGE) }, (_, index) =>
    ids.slice(index * MAX_PAGE, (index + 1) * MAX_PAGE),
  )
  const found = new Map(
    (await Promise.all(batches.map(load))).flat().map((item) => [item.id, item]),
  )
  return gids.flatMap((gid) => found.get(gid) ?? [])
}

export function isGid(type: string, gid: string): boolean {
  return /^gid:\/\/shopify\/(\w+)\/\d{1,19}$/.exec(gid)?.[1] === type
}

/** A value in Shopify's search syntax, which stays a value whatever it holds. */
export function quoted(value: string): string {
  return `"${value.replace(/["\\]/g, '\\$&')}"`
}
