import { defineNitroPlugin } from 'nitropack/runtime'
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
})
