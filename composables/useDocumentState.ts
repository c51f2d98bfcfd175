import type { PhraseKey } from '#vetrina-dictionary'
import type { AnalyticsConfig } from '#vetrina/shared/analytics'
import type { PreviewState } from '#vetrina/shared/preview'
import type { Phrase } from '#vetrina/shared/translate'

/** What the server decides once for a document, and hands to the browser in the payload. */
export interface DocumentState {
  marketId: string
  siteUrl: string
  /** Null when nothing tracks. */
  analytics: AnalyticsConfig | null
  /** Set in draft mode and on a staging site, which search engines must not list. */
  isUnlisted?: boolean
  /** Set in draft mode. The page's own, in `site.preview`, is renewed, and this is not. */
  preview?: PreviewState | null
  /** One language only, and as data: the dictionary is no part of the script. */
  phrases: Record<PhraseKey, Phrase>
}

export function useDocumentState(): DocumentState {
  return useNuxtApp().payload.data.document as DocumentState
}
