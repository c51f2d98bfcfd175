import type { CatalogProduct, CatalogProductText, CatalogVariant } from '../../catalog/types'
import { partId } from './ids'
import type { Country } from './markets'
import { timestamp, translated } from './text'

export const OPENED_AT = Date.UTC(2026, 0, 5, 9)

export interface Variant extends CatalogVariant {
  id: number
  position: number
}

export interface Product extends CatalogProduct {
  id: number
  /** Its place in the catalog, which also stands for its sales rank. */
  position: number
  createdAt: string
  updatedAt: string
  deleted: boolean
  variants: Variant[]
}

export type VariantEdit = Partial<Pick<Variant, 'price' | 'compareAtPrice' | 'quantity'>>

/** How a product differs from the catalog's. Variants are keyed by position. */
export interface ProductEdit extends Partial<
  Pick<
    Product,
    'title' | 'handle' | 'status' | 'tags' | 'published' | 'deleted' | 'createdAt' | 'updatedAt'
  >
> {
  variants?: Record<number, VariantEdit>
}

export function buildProduct(
  source: CatalogProduct,
  id: number,
  position: number,
  edit: ProductEdit = {},
): Product {
  const createdAt = timestamp(OPENED_AT + position * 60_000)
  const variants = source.variants.map((variant, index) => ({
    ...variant,
    ...edit.variants?.[index],
    id: partId(id, index),
    position: index,
  }))
  const product = {
    ...source,
    id,
    position,
    createdAt,
    updatedAt: createdAt,
    deleted: false,
    ...edit,
    variants,
  }
  if (edit.handle && source.translations) {
    // A handle that was never really translated follows the rename.
    product.translations = Object.fromEntries(
      Object.entries(source.translations).map(([language, text]) => [
        language,
        text.handle === source.handle ? { ...text, handle: edit.handle } : text,
      ]),
    )
  }
  return product
}

export function textOf(product: Product, language: string): CatalogProductText {
  return translated<CatalogProductText>(product, language)
}

/** An option name, option value, product type or plan name in a language. */
export function wordOf(product: Product, word: string, language: string): string {
  const words = product.translations?.[language]?.words
  return words && Object.hasOwn(words, word) ? words[word]! : word
}

export function variantTitle(product: Product, variant: Variant, language: string): string {
  return variant.optionValues.map((value) => wordOf(product, value, language)).join(' / ')
}

export function hasOptions(product: Product): boolean {
  return product.variants[0]?.optionValues[0] !== 'Default Title'
}

/** How many can be bought. */
export function stockOf(variant: Variant): number {
  return variant.quantity === null || variant.continueSelling
    ? Infinity
    : Math.max(0, variant.quantity)
}

export function isAvailable(variant: Variant): boolean {
  return stockOf(variant) > 0
}

/** It opens by handle or id. */
export function isSoldIn(product: Product, country: Country): boolean {
  return (
    !product.deleted &&
    product.published &&
    (product.status === 'active' || product.status === 'unlisted') &&
    !product.excludedCountries?.includes(country.isoCode)
  )
}

/** It also appears in lists, search and the sitemap. */
export function isListedIn(product: Product, country: Country): boolean {
  return product.status === 'active' && isSoldIn(product, country)
}

export function lowestPrice(product: Product): number {
  return Math.min(...product.variants.map((variant) => Number(variant.price)))
}
