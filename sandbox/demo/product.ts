import type {
  CatalogImage,
  CatalogMetafield,
  CatalogOption,
  CatalogProduct,
  CatalogProductText,
  CatalogVariant,
} from '../catalog/types'
import { drawnImage, productPictureName, turntableVideo } from '../pictures/names'
import { forms, heightOf } from '../pictures/scenes/forms'
import { glazes } from '../pictures/scenes/glazes'
import type { GlazeName } from '../pictures/scenes/glazes'
import type { Bilingual, Piece } from './piece'
import { fictionNotice, germanWords, glazeTitles, stoneware } from './words'

const AMPLE_STOCK = 500

function frontPicture(piece: Piece, glaze: GlazeName): CatalogImage {
  const alt =
    piece.glazes.length > 1 ? `${piece.title[0]} in ${glazeTitles[glaze][0]}` : piece.title[0]
  return drawnImage(productPictureName(piece.form, glaze, 'front'), alt)
}

function picturesOf(piece: Piece): CatalogImage[] {
  const [first, ...others] = piece.glazes.map((glaze) => frontPicture(piece, glaze))
  return [
    first!,
    drawnImage(
      productPictureName(piece.form, piece.glazes[0]!, 'styled'),
      `${piece.title[0]} on a table in afternoon sun`,
    ),
    ...others,
    drawnImage(
      productPictureName(piece.form, piece.glazes[0]!, 'detail'),
      `${piece.title[0]}, seen up close`,
    ),
  ]
}

function optionsOf(piece: Piece): CatalogOption[] {
  const options: CatalogOption[] = []
  if (piece.glazes.length > 1) {
    const swatches = Object.fromEntries(
      piece.glazes.map((glaze) => [glazeTitles[glaze][0], glazes[glaze].colour]),
    )
    options.push({ name: 'Glaze', values: Object.keys(swatches), swatches })
  }
  if (typeof piece.price === 'object')
    options.push({ name: 'Size', values: Object.keys(piece.price) })
  return options.length ? options : [{ name: 'Title', values: ['Default Title'] }]
}

function variantsOf(piece: Piece): CatalogVariant[] {
  const sizes: [string, number][] =
    typeof piece.price === 'object' ? Object.entries(piece.price) : [['', piece.price]]
  return piece.glazes.flatMap((glaze) =>
    sizes.flatMap(([size, price]) => {
      const chosen = [piece.glazes.length > 1 ? glazeTitles[glaze][0] : '', size].filter(Boolean)
      const changes = piece.variants?.[chosen.join(' / ')]
      if (changes === null) return []
      return {
        optionValues: chosen.length ? chosen : ['Default Title'],
        sku: ['OR', piece.form, ...chosen].join('-').replaceAll(' ', '').toUpperCase(),
        barcode: null,
        price: price.toFixed(2),
        compareAtPrice: piece.was?.toFixed(2) ?? null,
        quantity: AMPLE_STOCK,
        continueSelling: false,
        grams: 200 + (piece.millilitres ?? 400) / 2,
        requiresShipping: true,
        taxable: true,
        imageUrl: frontPicture(piece, glaze).url,
        ...piece.variants?.['*'],
        ...changes,
      }
    }),
  )
}

function metafield(key: string, type: string, value: string | Bilingual): CatalogMetafield {
  const field = { namespace: 'custom', key, type }
  return typeof value === 'string'
    ? { ...field, value }
    : { ...field, value: value[0], translations: { DE: { value: value[1] } } }
}

function metafieldsOf(piece: Piece): CatalogMetafield[] {
  const fields = [
    metafield('care', 'multi_line_text_field', piece.care ?? stoneware.care),
    metafield('material', 'single_line_text_field', piece.material ?? stoneware.material),
  ]
  if (piece.millilitres)
    fields.push(
      metafield(
        'capacity',
        'volume',
        JSON.stringify({ value: piece.millilitres, unit: 'MILLILITERS' }),
      ),
    )
  if (piece.material) return fields
  return [
    ...fields,
    metafield(
      'height',
      'dimension',
      JSON.stringify({
        value: Math.round(heightOf(forms[piece.form]) * 2) / 2,
        unit: 'CENTIMETERS',
      }),
    ),
    metafield('dishwasher_safe', 'boolean', String(!piece.care)),
    metafield('features', 'list.single_line_text_field', stoneware.features),
  ]
}

function textOf(piece: Piece, language: 0 | 1): Omit<CatalogProductText, 'handle'> {
  return {
    title: piece.title[language],
    descriptionHtml: `<p>${piece.text[language]}</p><p><em>${fictionNotice[language]}</em></p>`,
    seoTitle: `${piece.title[language]} – ${(piece.material ?? stoneware.material)[language]}`,
    seoDescription: piece.text[language],
  }
}

export function toProduct(piece: Piece, productType: string): CatalogProduct {
  const images = picturesOf(piece)
  return {
    handle: piece.handle,
    ...textOf(piece, 0),
    vendor: 'Orrowen',
    productType,
    tags: [...(piece.tags ?? []), ...(piece.was ? ['sale'] : [])],
    status: 'active',
    published: true,
    giftCard: false,
    options: optionsOf(piece),
    variants: variantsOf(piece),
    images,
    metafields: metafieldsOf(piece),
    translations: {
      DE: { ...textOf(piece, 1), handle: piece.germanHandle ?? piece.handle, words: germanWords },
    },
    ...(piece.form === turntableVideo.form && {
      videos: [
        {
          alt: `${piece.title[0]}, seen slowly closer`,
          poster: images[0]!,
          url: turntableVideo.url,
          mimeType: turntableVideo.mimeType,
        },
      ],
    }),
    ...piece.overrides,
  }
}
