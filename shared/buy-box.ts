/** The parts of which a buy box has one at most. */
export type BuyBoxRole = 'title' | 'price' | 'rating' | 'options' | 'purchase'

/** `namespace.key`, within Shopify's limits on both. */
export const METAFIELD_KEY_PATTERN = '^[\\w-]{3,255}\\.[\\w-]{2,64}$'
