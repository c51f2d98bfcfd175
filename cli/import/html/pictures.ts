import type { Element } from 'hast'
import { attribute } from './nodes'

/** Shopify's older themes leave the size for their lazy loader to fill in. */
const WIDTH_PLACEHOLDER = /_(?:\{width\}|%7Bwidth%7D)x(?=\.)/i

/** The last candidate, which by custom is the widest. */
function lastInSrcset(picture: Element): string {
  const candidates = attribute(picture, 'srcSet').split(/,\s+/)
  const [address = ''] = (candidates.at(-1) ?? '').split(/\s/)
  return address
}

/** The address of an `<img>` as it is written, or an empty string. */
export function pictureAddress(picture: Element): string {
  // A lazy loader keeps a placeholder in `src`.
  const address =
    attribute(picture, 'dataSrc') || attribute(picture, 'src') || lastInSrcset(picture)
  return address.replace(WIDTH_PLACEHOLDER, '')
}
