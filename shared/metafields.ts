import type { ShopImage } from './image'
import type { Money } from './money'

export interface Measurement {
  value: number
  /** As it was stored, such as `MILLILITERS` or `ml`. */
  unit: string
}

/** What a metafield of each of Shopify's types is parsed to. A reference is its target's GID. */
interface SingleValues {
  single_line_text_field: string
  multi_line_text_field: string
  /** The HTML is sanitized. */
  rich_text_field: { html: string }
  id: string
  url: string
  link: { text: string; url: string }
  color: string
  /** ISO 8601, such as `2026-03-01`. */
  date: string
  /** ISO 8601, in UTC. */
  date_time: string
  boolean: boolean
  number_integer: number
  number_decimal: number
  money: Money
  rating: { value: number; min: number; max: number }
  dimension: Measurement
  volume: Measurement
  weight: Measurement
  json: unknown
  product_reference: string
  variant_reference: string
  collection_reference: string
  page_reference: string
  metaobject_reference: string
}

export type SingleMetafieldType = keyof SingleValues

export type MetafieldValues = SingleValues & {
  [Type in SingleMetafieldType as `list.${Type}`]: SingleValues[Type][]
} & {
  /** A picture, or another file, which has no width or height. */
  file_reference: ShopImage
}

export type MetafieldType = keyof MetafieldValues

const SINGLE_TYPES: SingleMetafieldType[] = [
  'single_line_text_field',
  'multi_line_text_field',
  'rich_text_field',
  'id',
  'url',
  'link',
  'color',
  'date',
  'date_time',
  'boolean',
  'number_integer',
  'number_decimal',
  'money',
  'rating',
  'dimension',
  'volume',
  'weight',
  'json',
  'product_reference',
  'variant_reference',
  'collection_reference',
  'page_reference',
  'metaobject_reference',
]

export const METAFIELD_TYPES: MetafieldType[] = [
  ...SINGLE_TYPES,
  ...SINGLE_TYPES.map((type) => `list.${type}` as const),
  'file_reference',
]

/* eslint-disable @typescript-eslint/no-empty-object-type -- modules/metafields.ts adds a member for each configured key */
export interface CardMetafields {}
export interface ProductMetafields {}
export interface VariantMetafields {}
export interface CartLineMetafields {}
/* eslint-enable @typescript-eslint/no-empty-object-type */

/** By the keys of `metafields` in `vetrina.config.ts`. */
export interface MetafieldsByPlace {
  card: CardMetafields
  product: ProductMetafields
  variant: VariantMetafields
  cartLine: CartLineMetafields
}

export type MetafieldPlace = keyof MetafieldsByPlace
