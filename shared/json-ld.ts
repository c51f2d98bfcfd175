import type { SiteView } from './site'
import type { View } from './view'

/** A page's structured data, in the order of the scripts in its head. */
export function jsonLdOf({ site, view }: { site: SiteView; view?: View }): object[] {
  return [...site.head.jsonLd, ...(view?.head.jsonLd ?? [])]
}

/** The `id` of the script at that position. */
export function jsonLdId(index: number): string {
  return `json-ld-${index}`
}
