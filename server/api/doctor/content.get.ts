import { checkContent } from '../../lib/checks'
import { assertBearer, defineEndpoint } from '../../lib/http/endpoint'
import { signature } from '../../lib/secrets'
import { settings } from '../../lib/settings'

/** The content check of what is published. Only the running site knows all its own addresses. */
export default defineEndpoint(async (event) => {
  assertBearer(event, settings().NUXT_SECRET && signature('doctor').toString('hex'))
  return checkContent()
})
