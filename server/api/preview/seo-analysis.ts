import { getQuery, getRequestHeader, setResponseHeaders } from 'h3'
import { Refusal } from '../../lib/http/body'
import { defineEndpoint, parseInput } from '../../lib/http/endpoint'
import { isSameSecret } from '../../lib/secrets'
import { analysisRequestSchema, seoAnalysis } from '../../lib/seo/analysis'
import { seoAnalysisKey } from '../../lib/seo/analysis-key'
import { settings } from '../../lib/settings'

/** The editor's browser calls it from the plugin's origin, so the key in its address guards it. */
export default defineEndpoint(async (event) => {
  setResponseHeaders(event, {
    'access-control-allow-origin': '*',
    'access-control-allow-headers':
      getRequestHeader(event, 'access-control-request-headers') ?? '*',
  })
  if (event.method === 'OPTIONS') return null
  if (event.method !== 'GET') throw new Refusal(405, 'METHOD_NOT_ALLOWED', 'Send a GET.')

  const query = getQuery(event)
  const draftKey = settings().NUXT_DATOCMS_DRAFT_KEY
  if (!draftKey || !isSameSecret(String(query.key), seoAnalysisKey(draftKey))) {
    throw new Refusal(401, 'UNAUTHORIZED', 'The key is missing or wrong.')
  }
  return seoAnalysis(parseInput(analysisRequestSchema, query))
})
