import { keepPrivate } from '../server/lib/scope'

declare module '#app' {
  interface PageMeta {
    /** The page sees the visitor's cookies, and no cache keeps it. */
    private?: boolean
    /** False keeps the page out of the sitemap. */
    sitemap?: boolean
  }
}

/** The build reads only a literal `private: true`. This also keeps a computed one out of caches. */
export default defineNuxtPlugin(() => {
  addRouteMiddleware((to) => {
    if (to.meta.private) keepPrivate()
  })
})
