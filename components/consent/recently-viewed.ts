import { RECENT_KEY } from '#vetrina/shared/remembered'
import { browserConsent } from './browser-consent'

/** The list outlasts its tab only with consent, so a new choice moves it to the other storage. */
export function moveRecentlyViewed(): void {
  try {
    const hasAccepted = !!browserConsent()?.analytics
    const [from, to] = hasAccepted ? [sessionStorage, localStorage] : [localStorage, sessionStorage]
    const list = from.getItem(RECENT_KEY)
    if (list === null) return
    from.removeItem(RECENT_KEY)
    if (to.getItem(RECENT_KEY) === null) to.setItem(RECENT_KEY, list)
  } catch {
    // Storage is denied or full.
  }
}
