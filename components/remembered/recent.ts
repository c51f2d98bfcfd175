import { MAX_RECENT, productNumber, RECENT_KEY } from '#vetrina/shared/remembered'
import type { View } from '#vetrina/shared/view'
import { browserConsent } from '../consent/browser-consent'
import { storedList } from './stored-list'
import type { StoredList } from './stored-list'

/** Nobody asks for this list. So where a site asks for consent, it ends with its tab until then. */
function recentStorage(): Storage {
  const mayLast = !useDocumentState().analytics || browserConsent()?.analytics
  return mayLast ? localStorage : sessionStorage
}

export function recentList(): StoredList {
  return storedList(RECENT_KEY, MAX_RECENT, recentStorage)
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
