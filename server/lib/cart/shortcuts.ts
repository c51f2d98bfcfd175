import type { ProductCardData } from '#vetrina/shared/product'
import { productKinds } from '../commerce/product-kinds'
import type { ProductKind } from '../commerce/product-kinds'
import { optional } from '../failures'
import { fieldsOfProduct } from './product-fields'

/** Whether a product asks something that only its own page can ask. */
export async function needsPage(product: ProductKind): Promise<boolean> {
  if (product.isGiftCard) return true
  const fields = await fieldsOfProduct(product)
  return fields.some(({ required }) => required)
}

/** The card of a product that only its own page can sell. */
export function leadingToPage<Card extends ProductCardData>(card: Card): Card {
  return { ...card, directAdd: null, needsPage: true }
}

/** The cards, with `needsPage` in place of `directAdd` where that applies. It never rejects. */
export async function withShortcuts<Card extends ProductCardData>(cards: Card[]): Promise<Card[]> {
  const ids = cards.filter(({ available }) => available).map(({ id }) => id)
  const kinds = await optional('the kinds of products', () => productKinds(ids.toSorted()), [])
  return Promise.all(
    cards.map(async (card) => {
      const kind = kinds.find(({ id }) => id === card.id)
      if (!kind || !(await needsPage(kind))) return card
      return leadingToPage(card)
    }),
  )
}
