import { MAX_RECENT, productNumber, RECENT_KEY } from '#vetrina/shared/remembered'
import type { View } from '#vetrina/shared/view'
import { storedList } from './stored-list'
import type { StoredList } from './stored-list'

export function recentList(): StoredList {
  return storedList(RECENT_KEY, MAX_RECENT)
}

/** The number of the product whose page this is. */
export function viewedProduct(view: View | undefined): string | undefined {
  const gid = (view as { choice?: { id?: string } } | undefined)?.choice?.id
  return gid && productNumber(gid)
}

/** Any other page only creates the list, which has later product pages recorded. */
export function recordView(view: View | undefined): void {
  const viewed = viewedProduct(view)
  recentList().change((numbers) => (viewed ? [...new Set([viewed, ...numbers])] : numbers))
}
