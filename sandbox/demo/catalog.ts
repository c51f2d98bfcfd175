import type { Catalog, CatalogCollection, CatalogProduct } from '../catalog/types'
import { collectionPictureName, drawnImage } from '../pictures/names'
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
    title: title[0],
    descriptionHtml: `<p>${text[0]}</p>`,
    image: drawnImage(
      collectionPictureName(handle),
      `${title[0]}: a group of pieces in window light`,
    ),
    productHandles: members.map((product) => product.handle),
    translations: {
      DE: { handle: germanHandle ?? handle, title: title[1], descriptionHtml: `<p>${text[1]}</p>` },
    },
  }
}

/** Orrowen, a fictional ceramics studio, with one product for each case that a storefront must handle. */
export function demoCatalog(): Catalog {
  // Taking one from each range in turn keeps a list of all products varied.
  const products = ranges
    .flatMap((range) =>
      range.pieces.map((piece, rank) => ({ rank, product: toProduct(piece, range.title[0]) })),
    )
    .sort((a, b) => a.rank - b.rank)
    .map(({ product }) => product)

  return {
    shopName: 'Orrowen',
    products,
    collections: [
      ...ranges.map((range) =>
        toCollection(
          range,
          products.filter((product) => product.productType === range.title[0]),
        ),
      ),
      ...Object.entries(collectionsByTag).map(([tag, copy]) =>
        toCollection(
          copy,
          products.filter((product) => product.tags.includes(tag)),
        ),
      ),
    ],
    discounts: [{ title: 'Small things', code: null, percentOff: 15, productTag: 'small-things' }],
  }
}
