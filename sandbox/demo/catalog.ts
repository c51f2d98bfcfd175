import type { Catalog, CatalogCollection, CatalogProduct } from '../catalog/types'
import { collectionPictureName, drawnImage } from '../pictures/names'
import { pickupLocations } from './locations'
import { ENGLISH, GERMAN } from './piece'
import type { Range } from './piece'
import { toProduct } from './product'
import { bowls } from './range/bowls'
import { cups } from './range/cups'
import { jugs } from './range/jugs'
import { pantry } from './range/pantry'
import { plates } from './range/plates'
import { vases } from './range/vases'

type CollectionCopy = Omit<Range, 'pieces'> & { germanHandle?: string }

const ranges = [cups, vases, bowls, jugs, plates, pantry]

const collectionsByTag: Record<string, CollectionCopy> = {
  new: {
    handle: 'new-in',
    title: ['New in', 'Neu'],
    text: [
      'Still warm from the last firing: new shapes, and old ones in new glazes.',
      'Noch warm vom letzten Brand: neue Formen, und alte in neuen Glasuren.',
    ],
  },
  gift: {
    handle: 'gifts',
    germanHandle: 'geschenke',
    title: ['Gifts', 'Geschenke'],
    text: [
      'Things that get used every day, and bring you to mind each time.',
      'Dinge, die jeden Tag benutzt werden und jedes Mal an jemanden erinnern.',
    ],
  },
  sale: {
    handle: 'sale',
    title: ['Sale', 'Angebote'],
    text: [
      'The last of a batch, at a kinder price. Nothing is wrong with them; we need the shelf.',
      'Die Letzten einer Serie, etwas günstiger. Ihnen fehlt nichts, wir brauchen nur das Regal.',
    ],
  },
}

function toCollection(
  { handle, germanHandle, title, text }: CollectionCopy,
  members: CatalogProduct[],
): CatalogCollection {
  return {
    handle,
    title: title[ENGLISH],
    descriptionHtml: `<p>${text[ENGLISH]}</p>`,
    image: drawnImage(
      collectionPictureName(handle),
      `${title[ENGLISH]}: a group of pieces in window light`,
    ),
    productHandles: members.map((product) => product.handle),
    translations: {
      DE: {
        handle: germanHandle ?? handle,
        title: title[GERMAN],
        descriptionHtml: `<p>${text[GERMAN]}</p>`,
      },
    },
  }
}

/** Orrowen, a fictional ceramics studio, with a product for each case that a storefront meets. */
export function demoCatalog(): Catalog {
  // Taking one from each range in turn keeps a list of all products varied.
  const products = ranges
    .flatMap((range) =>
      range.pieces.map((piece, rank) => ({
        rank,
        product: toProduct(piece, range.title[ENGLISH]),
      })),
    )
    .sort((a, b) => a.rank - b.rank)
    .map(({ product }) => product)

  const byRange = ranges.map((range) => {
    const members = products.filter((product) => product.productType === range.title[ENGLISH])
    return toCollection(range, members)
  })
  const byTag = Object.entries(collectionsByTag).map(([tag, copy]) => {
    const members = products.filter((product) => product.tags.includes(tag))
    return toCollection(copy, members)
  })

  return {
    shopName: 'Orrowen',
    pickupLocations,
    products,
    collections: [...byRange, ...byTag],
    discounts: [{ title: 'Small things', code: null, percentOff: 15, productTag: 'small-things' }],
  }
}
