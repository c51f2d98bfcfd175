import type { GalleryLayout } from './product'

/* The `sizes` of the pictures that open a page. A prefetch must ask for the very same file. */

export const CARD_SIZES = '(min-width: 1024px) 25vw, 50vw'

export function heroSizes(isBleeding: boolean): string {
  return isBleeding ? '100vw' : '(min-width: 768px) 50vw, 100vw'
}

export function gallerySizes(count: number, layout: GalleryLayout = 'grid'): string {
  const hasTwoColumns = count > 1 && layout === 'grid'
  const widthOnDesktop = hasTwoColumns ? '33vw' : '60vw'
  return `(min-width: 1024px) ${widthOnDesktop}, (min-width: 768px) 60vw, 88vw`
}
