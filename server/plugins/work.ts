import { defineNitroPlugin } from 'nitropack/runtime'
import { cdn } from '../lib/cache/cdn'
import { jobQueue } from '../lib/jobs'
import { log } from '../lib/log'
import { settings } from '../lib/settings'

export default defineNitroPlugin(({ hooks }) => {
  if (cdn() || !settings().NUXT_DATOCMS_CMA_TOKEN) return
  const queue = jobQueue()
  queue.work()
  // Catches up with what moved while the site was down, and on a first start notes where everything is.
  queue
    .add({ lane: 'content', name: 'paths', data: null }, { batched: true })
    .catch((err: unknown) => log.warn({ err }, 'The published paths were not checked'))
  hooks.hook('close', () => queue.close())
})
