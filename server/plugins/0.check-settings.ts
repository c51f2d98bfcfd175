import { defineNitroPlugin } from 'nitropack/runtime'
import { publicStorefrontToken, reportsToShopify } from '../lib/analytics'
import { settings } from '../lib/settings'
import { missingSettings } from '../lib/settings-check'

export default defineNitroPlugin(() => {
  const missing = [
    ...missingSettings('shopify', settings()),
    ...missingSettings('datocms', settings()),
  ]
  if (missing.length) {
    throw new Error(
      [
        'Vetrina cannot start: its services are not configured.',
        ...missing,
        'To try it with no accounts, run `vetrina start`.',
      ].join('\n'),
    )
  }
  // It throws without a public token, which is better at the start than at a shopper's consent.
  if (reportsToShopify()) publicStorefrontToken()
})
