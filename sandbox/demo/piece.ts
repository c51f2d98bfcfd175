import type { CatalogProduct, CatalogVariant } from '../catalog/types'
import type { FormName } from '../pictures/scenes/forms'
import type { GlazeName } from '../pictures/scenes/glazes'

export type Bilingual = [english: string, german: string]
/** The indexes of a `Bilingual`. */
export const ENGLISH = 0
export const GERMAN = 1

/** A demo product in short; `toProduct` spells it out. */
export interface Piece {
  handle: string
  germanHandle?: string
  title: Bilingual
  text: Bilingual
  form: FormName
  /** Pictured in each. They are an option only when there are several. */
  glazes: [GlazeName, ...GlazeName[]]
  /** One price, or one for each size. */
  price: number | Record<string, number>
  /** The price before the sale. */
  was?: number
  millilitres?: number
  tags?: string[]
  /** What it is, when it is not stoneware. */
  material?: Bilingual
  /** Replaces the usual care of stoneware, and rules out the dishwasher. */
  care?: Bilingual
  /** Changes to a variant, by its title or `*` for all. Null leaves it out. */
  variants?: Record<string, Partial<CatalogVariant> | null>
  overrides?: Partial<CatalogProduct>
}

export interface Range {
  /** The product type, and its collection's title. */
  title: Bilingual
  handle: string
  text: Bilingual
  pieces: Piece[]
}
