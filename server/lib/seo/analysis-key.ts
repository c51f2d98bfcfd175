import { createHmac } from 'node:crypto'

export const SEO_ANALYSIS_PATH = '/api/preview/seo-analysis'

/** It derives from the draft key and changes with it, but gives no way back to it. */
export function seoAnalysisKey(draftKey: string): string {
  return createHmac('sha256', draftKey).update('seo analysis').digest('hex')
}
