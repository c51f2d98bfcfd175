import { nextTick } from 'vue'
import { START_LOCATION } from 'vue-router'
import type { RouteLocationNormalized, RouterOptions } from 'vue-router'
import { useNuxtApp, useRouter } from '#app'
import type { PageState } from '#vetrina/composables/usePage'
import { focusContent, goToFragment, goToTop, restorePlace } from './places'

/** Resolves when the route's page is in the document. */
async function pageShown(isSamePage: boolean): Promise<void> {
  const nuxtApp = useNuxtApp()
  // A failure is shown in place of the page, so Nuxt has no page to report on.
  const { failure } = nuxtApp.payload.data.page as PageState
  if (isSamePage || failure) return nextTick()

  await new Promise<void>((resolve) => nuxtApp.hooks.hookOnce('page:loading:end', resolve))
  await new Promise(requestAnimationFrame)
}

function keepsScroll(to: RouteLocationNormalized, from: RouteLocationNormalized): boolean {
  const { scrollToTop } = to.meta
  return (typeof scrollToTop === 'function' ? scrollToTop(to, from) : scrollToTop) === false
}

/** Puts the scroll position and the focus where a browser would after loading the page itself. */
const scrollBehavior: RouterOptions['scrollBehavior'] = async (to, from, savedPosition) => {
  if (from === START_LOCATION) return savedPosition ?? false

  const router = useRouter()
  const isSamePage = to.path === from.path
  await pageShown(isSamePage)
  if (router.currentRoute.value.fullPath !== to.fullPath) return false

  if (savedPosition) {
    if (!isSamePage) focusContent()
    await restorePlace(to.fullPath)
    return savedPosition
  }
  if (to.hash && goToFragment(to.hash)) return false
  // A variant or a filter changes the page under the shopper's hands.
  if (isSamePage) return false

  if (keepsScroll(to, from)) focusContent()
  else goToTop()
  return false
}

export default { scrollBehavior }
