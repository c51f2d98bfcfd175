import {
  addDialogEntry,
  noteHistoryEntry,
  stepBetweenTwins,
} from '../modules/navigation/runtime/dialog-history'

export default defineNuxtPlugin({
  // Before the router, which listens to the same event.
  order: -29,
  setup(nuxtApp) {
    window.addEventListener('popstate', stepBetweenTwins)
    // A button's `command` opens a dialog that has no script. Back closes that too.
    window.addEventListener('command', addDialogEntry, { capture: true })
    nuxtApp.hooks.hookOnce('app:created', () => {
      noteHistoryEntry()
      useRouter().afterEach(noteHistoryEntry)
    })
  },
})
