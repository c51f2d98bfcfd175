/**
 * A cached page was rendered without its campaign parameters, and the router would rewrite the
 * address bar to match.
 */
export default defineNuxtPlugin({
  order: -29,
  setup(nuxtApp) {
    nuxtApp.payload.path = location.pathname + location.search
  },
})
