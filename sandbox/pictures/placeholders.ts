import { createHash } from 'node:crypto'
import type { Catalog, CatalogImage, CatalogProduct } from '../catalog/types'
import { drawnImage, placeholderName } from './names'

const REMOTE = /^(?:https?:)?\/\//i

function digest(text: string): string {
  return createHash('sha1').update(text).digest('hex').slice(0, 8)
}

function replaced(image: CatalogImage, family: string): CatalogImage {
  return REMOTE.test(image.url)
    ? drawnImage(placeholderName(family, digest(image.url)), image.alt)
    : image
}

function withDrawnPictures(product: CatalogProduct): CatalogProduct {
  const family = digest(product.images[0]?.url ?? product.handle)
  return {
    ...product,
    images: product.images.map((image) => replaced(image, family)),
    variants: product.variants.map((variant) => ({
      ...variant,
      imageUrl: variant.imageUrl && replaced({ url: variant.imageUrl, alt: null }, family).url,
    })),
    ...(product.videos && {
      videos: product.videos.map((video) => ({ ...video, poster: replaced(video.poster, family) })),
    }),
  }
}

/** A copy of the catalog in which a drawn still life stands in for each remote picture. */
export function withPlaceholderImages(catalog: Catalog): Catalog {
  return {
    ...catalog,
    products: catalog.products.map(withDrawnPictures),
    collections: catalog.collections?.map((collection) => ({
      ...collection,
      image: collection.image && replaced(collection.image, digest(collection.image.url)),
    })),
  }
}
