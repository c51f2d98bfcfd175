import { isNavigationFailure, NavigationFailureType } from 'vue-router'
import type { RouteLocationNormalized } from 'vue-router'
import { useRouter, useState } from '#app'
import { forgetLeaving, stopLeaving } from './leaving'

/** Why a navigation's signal is aborted when the shopper has given it up for no other. */
export const CANCELLED = 'cancelled'

export interface PendingNavigation {
  /** Aborts the navigation before, and gives the signal of this one. */
  begin: (to: RouteLocationNormalized) => AbortSignal
  /** Gives up a move to another page. With `samePage`, also one to another state of this page. */
  cancel: (options?: { samePage: boolean }) => void
  isCancelled: () => boolean
}

/** Tracks the one navigation that counts, from its start until its page is shown. */
export function trackPendingNavigation(): PendingNavigation {
  const router = useRouter()
  const loads = useState('page-loads', () => 0)
  let pending: { path: string; request: AbortController } | undefined

  function end(): void {
    pending?.request.abort()
    pending = undefined
    loads.value = 0
  }

  router.onError(end)
  // A document that comes back from the browser's cache has finished leaving.
  window.addEventListener('pageshow', forgetLeaving)
  router.afterEach((_to, _from, failure) => {
    // The router calls a navigation cancelled when a later one has replaced it.
    if (!isNavigationFailure(failure, NavigationFailureType.cancelled)) end()
  })

  return {
    begin(to) {
      stopLeaving()
      pending?.request.abort()
      pending = { path: to.path, request: new AbortController() }
      loads.value = 1
      return pending.request.signal
    },
    cancel(options) {
      stopLeaving()
      const isSamePage = pending?.path === router.currentRoute.value.path
      if (isSamePage && !options?.samePage) return
      pending?.request.abort(CANCELLED)
      loads.value = 0
    },
    isCancelled: () => pending?.request.signal.reason === CANCELLED,
  }
}
