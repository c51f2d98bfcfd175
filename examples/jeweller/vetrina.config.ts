import type { ConfigInput } from '#vetrina/kit/app'

export default {
  markets: [
    {
      id: 'uk',
      label: 'United Kingdom',
      locale: 'en',
      country: 'GB',
      language: 'EN',
      languageTag: 'en-GB',
      timeZone: 'Europe/London',
      priceNote: 'VAT included. Delivery is calculated at checkout.',
    },
    {
      id: 'fr',
      label: 'France',
      prefix: '/fr',
      locale: 'fr',
      fallbackLocales: ['en'],
      country: 'FR',
      language: 'FR',
      languageTag: 'fr-FR',
      timeZone: 'Europe/Paris',
      priceNote: 'TVA incluse, hors frais de port.',
    },
  ],
  productMetafields: [],
  metafields: { card: { 'custom.metal': 'single_line_text_field' } },
} satisfies ConfigInput
