import type { CatalogImage } from '../catalog/types'
import type { FormName } from './scenes/forms'
import type { GlazeName } from './scenes/glazes'

export const FILES_PATH = '/cdn/shop/files'

/** The size that every picture claims to have been uploaded at. */
export const ORIGINAL_SIZE = { width: 1600, height: 2000 }

export type ProductView = 'front' | 'styled' | 'detail'

export const turntableVideo = {
  form: 'facetedVase',
  url: '/cdn/shop/videos/turntable.mp4',
  mimeType: 'video/mp4',
} as const

export function productPictureName(form: FormName, glaze: GlazeName, view: ProductView): string {
  return `${form}_${glaze}_${view}`
}

export function collectionPictureName(handle: string): string {
  return `collection_${handle}`
}

/** Both are eight hex digits. Pictures of one family show the same piece. */
export function placeholderName(family: string, variation: string): string {
  return `still_${family}_${variation}`
}

export function drawnImage(name: string, alt: string | null): CatalogImage {
  return { url: `${FILES_PATH}/${name}.jpg?v=1`, alt, ...ORIGINAL_SIZE }
}
