import { siteExperience } from '../lib/handlers/site-experience'
import { assertBearer, defineEndpoint } from '../lib/http/endpoint'
import { signature } from '../lib/secrets'
import { settings } from '../lib/settings'

/** What `vetrina doctor` asks. When webhooks arrive is private, since it shows when orders do. */
export default defineEndpoint(async (event) => {
  assertBearer(event, settings().NUXT_SECRET && signature('doctor').toString('hex'))
  return siteExperience()
})
