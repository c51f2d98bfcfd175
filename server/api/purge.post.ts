import { purge } from '../lib/cache/purge'
import { assertBearer, defineEndpoint } from '../lib/http/endpoint'
import { signature } from '../lib/secrets'
import { settings } from '../lib/settings'
import { acknowledgeAfter } from '../lib/webhooks/common'

/** What `vetrina purge` calls. */
export default defineEndpoint(async (event) => {
  assertBearer(event, settings().NUXT_SECRET && signature('purge').toString('hex'))
  return acknowledgeAfter(purge('all'))
})
