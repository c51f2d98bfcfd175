import type { Listing } from '#vetrina/shared/collection'
import { withQuery } from '#vetrina/shared/preview'
import type { Narrowing } from '../commerce/lists/narrowing'
import { refuse } from './define-view'
import { listPath } from './listing-address'
import type { Refinement } from './listing-address'

// A theme's lists: `/collections/vendors?q=`, `/collections/types?q=`, and `?constraint=` for tags.

const NAME_PARAM = 'q'
const TAGS_PARAM = 'constraint'
const MAX_TAGS = 10
/** Shopify's limit on a tag, a vendor and a type. */
const MAX_NAME_LENGTH = 255

/** Undefined for an ordinary list. */
export function readNarrowing(handle: string, query: URLSearchParams): Narrowing | undefined {
  const name = query.get(NAME_PARAM)?.trim() || undefined
  const vendor = handle === 'vendors' ? name : undefined
  const type = handle === 'types' ? name : undefined
  const tags = (query.get(TAGS_PARAM) ?? '').split(/[\s+]/).filter(Boolean)
  if (!vendor && !type && !tags.length) return undefined

  const isTooLong = [vendor ?? type ?? '', ...tags].some(({ length }) => length > MAX_NAME_LENGTH)
  if (isTooLong || tags.length > MAX_TAGS) refuse()
  return { tags, vendor, type }
}

function paramsOf({ tags, vendor, type }: Narrowing): URLSearchParams {
  const params = new URLSearchParams()
  const name = vendor ?? type
  if (name) params.set(NAME_PARAM, name)
  if (tags.length) params.set(TAGS_PARAM, tags.join(' '))
  return params
}

export function narrowedPath(path: string, narrowing: Narrowing | undefined): string {
  return narrowing ? withQuery(path, String(paramsOf(narrowing))) : path
}

/** Shows each tag as a filter that can be removed, and keeps the narrowing in the list's form. */
export function withNarrowing(
  listing: Listing,
  path: string,
  narrowing: Narrowing,
  refinement: Refinement,
): Listing {
  const chips = narrowing.tags.map((tag) => {
    const tags = narrowing.tags.filter((other) => other !== tag)
    return { label: tag, to: listPath(narrowedPath(path, { ...narrowing, tags }), refinement) }
  })
  const hiddenFields = [...paramsOf(narrowing)].map(([name, value]) => ({ name, value }))
  return {
    ...listing,
    applied: [...chips, ...listing.applied],
    unlisted: [...hiddenFields, ...listing.unlisted],
    clearTo: narrowedPath(path, { ...narrowing, tags: [] }),
  }
}
