import { setResponseHeader } from 'h3'
import { metricsReport } from '../lib/handlers/metrics-report'
import { assertBearer, defineEndpoint } from '../lib/http/endpoint'
import { registry } from '../lib/metrics'
import { settings } from '../lib/settings'

export default defineEndpoint(async (event) => {
  assertBearer(event, settings().NUXT_METRICS_TOKEN)
  const report = await metricsReport()
  setResponseHeader(event, 'content-type', registry.contentType)
  return report
})
