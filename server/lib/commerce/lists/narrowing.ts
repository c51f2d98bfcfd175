import { isSameText } from './filters'

/** What a theme's address asks of each product in a list. */
export interface Narrowing {
  /** A product must have all of them. They are written as handles, or as they are. */
  tags: string[]
  vendor?: string
  type?: string
}

interface Labels {
  tags: string[]
  vendor: string
  productType: string
}

/** As Liquid's `handleize` writes a tag into an address. Only Latin letters lose their accents. */
function tagHandle(tag: string): string {
  const unaccented = tag.normalize('NFD').replace(/(?<=\p{Script=Latin})\p{M}+/gu, '')
  const plain = unaccented.toLowerCase().replace(/['’"]/g, '')
  const words = plain.match(/[\p{L}\p{M}\p{N}_]+/gu)
  return words?.join('-') ?? tag
}

export function matchesNarrowing(product: Labels, { tags, vendor, type }: Narrowing): boolean {
  if (vendor && !isSameText(product.vendor, vendor)) return false
  if (type && !isSameText(product.productType, type)) return false
  return tags.every((wanted) => product.tags.some((tag) => tagHandle(tag) === tagHandle(wanted)))
}
