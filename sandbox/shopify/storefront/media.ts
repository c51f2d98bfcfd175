import type { CatalogImage } from '../../catalog/types'
import { FILES_PATH } from '../../pictures/names'
import type { ApiObject } from '../graphql/api'
import { invalidArguments } from '../graphql/errors'
import { gid, partId, stableId } from '../store/ids'
import { OPENED_AT } from '../store/product'
import type { Product } from '../store/product'

const MAX_PIXELS = 5760

interface Transform {
  maxWidth?: number | null
  maxHeight?: number | null
  crop?: string | null
  scale?: number | null
}

function scaledSide(name: string, size: number, scale: number): string {
  if (size < 1 || size > MAX_PIXELS) {
    throw invalidArguments(`The ${name} must be between 1 and ${MAX_PIXELS}.`)
  }
  return String(Math.min(MAX_PIXELS, size * scale))
}

/** Absolute, and with the `v` parameter that every address on Shopify's CDN has. */
export function cdnUrl(address: string, origin: string, transform?: Transform | null): string {
  const url = new URL(address, origin)
  const query = url.searchParams
  if (!query.has('v')) query.set('v', String(OPENED_AT / 1000))

  const { maxWidth, maxHeight, crop, scale } = transform ?? {}
  if (maxWidth != null) query.set('width', scaledSide('width', maxWidth, scale ?? 1))
  if (maxHeight != null) query.set('height', scaledSide('height', maxHeight, scale ?? 1))
  if (crop) query.set('crop', crop.toLowerCase())
  return url.href
}

/** Makes the sandbox's own pictures in a description absolute, as Shopify's are. */
export function withAbsolutePictures(html: string, origin: string): string {
  return html.replaceAll(` src="${FILES_PATH}/`, ` src="${origin}${FILES_PATH}/`)
}

export function imageNode(
  image: CatalogImage | null | undefined,
  origin: string,
  type = 'ProductImage',
): ApiObject | null {
  if (!image) return null
  const original = (): string => cdnUrl(image.url, origin)
  return {
    id: () => gid(type, stableId(image.url)),
    altText: image.alt,
    width: image.width ?? null,
    height: image.height ?? null,
    thumbhash: null,
    url: ({ transform }: { transform?: Transform | null }) => cdnUrl(image.url, origin, transform),
    transformedSrc: (transform: Transform) => cdnUrl(image.url, origin, transform),
    src: original,
    originalSrc: original,
  }
}

export function mediaNodes(product: Product, origin: string): ApiObject[] {
  const pictures = product.images.map((image, index) => {
    const node = imageNode(image, origin, 'ImageSource')
    return {
      __typename: 'MediaImage',
      id: gid('MediaImage', partId(product.id, index)),
      mediaContentType: 'IMAGE',
      alt: image.alt,
      image: node,
      previewImage: node,
      presentation: null,
    }
  })
  const videos = (product.videos ?? []).map(({ alt, poster, url, mimeType }, index) => ({
    __typename: 'Video',
    id: gid('Video', partId(product.id, index)),
    mediaContentType: 'VIDEO',
    alt,
    previewImage: imageNode(poster, origin, 'ImageSource'),
    presentation: null,
    sources: [
      {
        url: new URL(url, origin).href,
        mimeType,
        format: mimeType.split('/')[1],
        width: poster.width ?? 0,
        height: poster.height ?? 0,
      },
    ],
  }))
  return [...pictures, ...videos]
}
