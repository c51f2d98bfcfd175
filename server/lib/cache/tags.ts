/** On whatever a product or collection may join or leave: lists, search and 404s. */
export const CATALOG_TAG = 'catalog'

/** The tag of a product or collection, from its GID. */
export function shopifyTag(gid: string): string {
  return gid.replace('gid://shopify/', '')
}

/** DatoCMS's tags are opaque, so a prefix keeps them apart from ours. */
export function contentTag(tag: string): string {
  return `d:${tag}`
}

/** On everything that is kept of DatoCMS, so that a lost webhook can drop it all. */
export const ALL_CONTENT_TAG = 'content'

/** On what only a product's own page shows. */
export function detailsTag(gid: string): string {
  return `${shopifyTag(gid)}/details`
}

/** On the 404 for a handle, which a product or collection may come to have. */
export function handleTag(handle: string): string {
  return `handle:${handle.toLowerCase()}`
}

/** On the page of a DatoCMS record. DatoCMS's own tags do not say which record they stand for. */
export function recordTag(id: string): string {
  return `record:${id}`
}
