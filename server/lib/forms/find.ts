import { markets } from '#vetrina-config'
import type { Block } from '#vetrina/shared/content'
import type { FormBlockData } from '#vetrina/shared/forms'
import { locateMarket } from '#vetrina/shared/markets'
import type { ViewResult } from '#vetrina/shared/view'
import { localTarget } from '../http/redirects'
import { createScope, currentScope } from '../scope'
import type { Outcome } from '../scope'
import { viewAt } from '../views/redirects'

/** The forms in a view, at any depth. A site's own block named `form` has no signed copy. */
function formsIn(value: unknown): FormBlockData[] {
  if (!value || typeof value !== 'object') return []
  const { type, data } = value as Partial<Block>
  if (type === 'form' && data?.signedCopy) return [data as unknown as FormBlockData]
  return Object.values(value).flatMap(formsIn)
}

/** A posted path as one of this site's, with its market's prefix and without a query. */
export function pagePath(posted: string): string {
  return localTarget(posted, '/').replace(/[?#].*/s, '')
}

export function withinMarket(page: string): string {
  return locateMarket(markets, currentScope().market.host, page).path
}

/** The page may have moved since the visitor opened it. A chain of redirects is one hop. */
async function viewAfterMove(page: string, outcome: Outcome): Promise<ViewResult | undefined> {
  const result = await viewAt(withinMarket(page), { outcome })
  if (!result || !('redirect' in result)) return result
  return viewAt(withinMarket(pagePath(result.redirect.to)), { outcome })
}

/**
 * The form as its page shows it now. The page's own view decides, so publication, dates and markets
 * apply to the form and to whatever holds it. `unknown` means that a service failed.
 */
export async function findForm(
  page: string,
  wanted: { id: string; name?: string },
): Promise<FormBlockData | 'gone' | 'unknown'> {
  const { outcome } = createScope()
  const result = await viewAfterMove(page, outcome)
  const forms = formsIn(result)
  // A form that was removed and added again has a new id.
  const form =
    forms.find(({ id }) => id === wanted.id) ?? forms.find(({ name }) => name === wanted.name)
  if (form) return form

  const isMissing = !!result && 'failure' in result && result.failure === 404
  const hasAnswered = !!result && ('view' in result || 'redirect' in result)
  // A story or a shared section that cannot be read is left out of a page that still answers.
  const isWhole = hasAnswered && !outcome.failing.size && !outcome.degraded
  return isMissing || isWhole ? 'gone' : 'unknown'
}
