import type { DemoKit } from './kit'

/** For the template of the vases. */
export function vaseBuyBox(kit: DemoKit): object {
  return kit.localized(() => [
    kit.block('buy_title', {}),
    kit.block('buy_price', {}),
    kit.block('buy_picker', {}),
    kit.block('buy_purchase', {}),
    kit.block('buy_wishlist', {}),
  ])
}
