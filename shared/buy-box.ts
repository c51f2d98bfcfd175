/** The parts of which a buy box has one at most. */
export type BuyBoxRole = 'title' | 'price' | 'options' | 'purchase'
