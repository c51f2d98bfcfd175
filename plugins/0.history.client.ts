import { noteHistoryEntry, stepBetweenTwins } from '../modules/navigation/runtime/dialog-history'

export default defineNuxtPlugin({
  // Before the router, which listens to the same event.
  order: -29,
  setup(nuxtApp) {
    window.addEventListener('popstate', stepBetweenTwins)
    nuxtApp.hooks.hookOnce('app:created', () => {
      noteHistoryEntry()
      useRouter().afterEach(noteHistoryEntry)
    })
  },
})
