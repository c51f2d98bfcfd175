import { defineNitroPlugin } from 'nitropack/runtime'
import pathsJob from '../jobs/paths'
import { watchContent } from '../lib/content/watch'

export default defineNitroPlugin(({ hooks }) => {
  // The lost webhook may have told of a move, which needs its redirect.
  const stopWatching = watchContent(() => pathsJob.enqueue(null, { batched: true }))
  hooks.hook('close', stopWatching)
})
