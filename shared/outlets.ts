import type { CollectionView } from '../server/lib/views/collection'
import type { ArticleView, JournalView } from '../server/lib/views/journal'
import type { ProductView } from '../server/lib/views/product'
import type { Cart, CartLine } from './cart'
import type { PageView } from './content'
import type { ProductCardData, ProductChoice } from './product'

/** The props that each outlet gives to the components in `outlets/NAME/`. */
export interface Outlets {
  'head': object
  'header': object
  'footer': object
  'card': { product: ProductCardData }
  'product': { view: ProductView }
  'purchase': { choice: ProductChoice }
  'cart': { cart: Cart }
  'cart-line': { line: CartLine }
  'collection': { view: CollectionView }
  'page-header': { view: PageView }
  'page-footer': { view: PageView }
  'journal-header': { view: JournalView }
  'article-header': { view: ArticleView }
  'article-footer': { view: ArticleView }
  [block: BlockOutletName]: { block: object }
}

export type BlockOutletName = `block-${string}`
export type OutletName = keyof Outlets

/** One file of an outlet, as the generated registry lists it. */
export interface OutletFile {
  /** Such as `card/Rating.vue`. */
  id: string
  /** It runs in the browser even where the HTML around it does not. */
  interactive: boolean
  load: () => Promise<{ default: object }>
}

/** Every block has an outlet too, named `block-KEY`. */
export const OUTLET_NAMES = [
  'head',
  'header',
  'footer',
  'card',
  'product',
  'purchase',
  'cart',
  'cart-line',
  'collection',
  'page-header',
  'page-footer',
  'journal-header',
  'article-header',
  'article-footer',
] as const satisfies OutletName[]
