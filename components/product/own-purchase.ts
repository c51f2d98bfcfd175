import { ProductPurchase } from '#components'
import BuiltInPurchase from './ProductPurchase.vue'

/** A site's own `ProductPurchase.vue` holds the price and the options as well as the form. */
export const hasOwnPurchase: boolean = ProductPurchase !== BuiltInPurchase
