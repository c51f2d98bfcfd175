import type { CatalogImage } from '../../catalog/types'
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

/** Absolute, and with the `v` parameter that every address on Shopify's CDN has. */
export function cdnUrl(address: string, origin: string, transform?: Transform | null): string {
  const url = new URL(address, origin)
  if (!url.searchParams.has('v')) url.searchParams.set('v', String(OPENED_AT / 1000))
  for (const [name, size] of [
    ['width', transform?.maxWidth],
    ['height', transform?.maxHeight],
  ] as const) {
    if (size == null) continue
    if (size < 1 || size > MAX_PIXELS)
      throw invalidArguments(`The ${name} must be between 1 and ${MAX_PIXELS}.`)
    url.searchParams.set(name, String(Math.min(MAX_PIXELS, size * (transform?.scale ?? 1))))
  }
  if (transform?.crop) url.searchParams.set('crop', transform.crop.toLowerCase())
  return url.href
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
