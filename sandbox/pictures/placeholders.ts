import { createHash } from 'node:crypto'
import type { Catalog, CatalogImage, CatalogProduct } from '../catalog/types'
import { drawnImage, placeholderName } from './names'

const REMOTE = /^(?:https?:)?\/\//i
const IMG_TAG = /<img\b(?:"[^"]*"|'[^']*'|[^"'>])*>/gi
const ATTRIBUTE = /\s([\w-]+)\s*=\s*("[^"]*"|'[^']*'|[^\s>]+)/g

function digest(text: string): string {
  return createHash('sha1').update(text).digest('hex').slice(0, 8)
}

function drawnIfRemote(image: CatalogImage, family: string): CatalogImage {
  if (!REMOTE.test(image.url)) return image
  return drawnImage(placeholderName(family, digest(image.url)), image.alt)
}

function drawnUrl(url: string, family: string): string {
  return drawnIfRemote({ url, alt: null }, family).url
}

/** Edits only the `<img>` tags, so that the rest stays exactly as the merchant wrote it. */
function withDrawnImgTags(html: string, family: string): string {
  function rewriteAttribute(attribute: string, name: string, quotedValue: string): string {
    if (name.toLowerCase() === 'srcset') return ''
    const url = quotedValue.replace(/^["']|["']$/g, '').trim()
    if (name.toLowerCase() !== 'src' || !REMOTE.test(url)) return attribute
    return ` src="${drawnUrl(url, family)}"`
  }
  return html.replace(IMG_TAG, (tag) => tag.replace(ATTRIBUTE, rewriteAttribute))
}

function withDrawnPictures(product: CatalogProduct): CatalogProduct {
  const family = digest(product.images[0]?.url ?? product.handle)
  return {
    ...product,
    descriptionHtml: withDrawnImgTags(product.descriptionHtml, family),
    images: product.images.map((image) => drawnIfRemote(image, family)),
    variants: product.variants.map((variant) => ({
      ...variant,
      imageUrl: variant.imageUrl && drawnUrl(variant.imageUrl, family),
    })),
    videos: product.videos?.map((video) => ({
      ...video,
      poster: drawnIfRemote(video.poster, family),
    })),
  }
}

/** A copy of the catalog in which a drawn still life stands in for each remote picture. */
export function withPlaceholderImages(catalog: Catalog): Catalog {
  return {
    ...catalog,
    products: catalog.products.map(withDrawnPictures),
    collections: catalog.collections?.map((collection) => ({
      ...collection,
      image: collection.image && drawnIfRemote(collection.image, digest(collection.image.url)),
    })),
  }
}
