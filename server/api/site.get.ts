import { defineEventHandler } from 'h3'
import { guardSettings } from '../lib/handlers/settings-guard'
import { declareSharing } from '../lib/http/sharing'
import { allowSharing } from '../lib/scope'
import { siteView } from '../lib/views/site'

const handler = defineEventHandler(async () => {
  allowSharing()
  const [site] = await Promise.all([siteView(), guardSettings()])
  return site
})

export default declareSharing(handler, { shared: true, robots: false })
