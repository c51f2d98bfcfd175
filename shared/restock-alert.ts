/** What to tell someone who has asked to hear when a variant is back, by the sign-up's outcome. */
export const RESTOCK_PHRASES = {
  done: 'purchase.restockDone',
  invalid: 'purchase.badEmail',
  tooFast: 'signup.tooFast',
  failed: 'signup.failed',
} as const
