import { formatDay } from '../../shared/dates'
import { formatMoney } from '../../shared/money'

const CURRENCIES_BY_TAG = {
  'ar-AE': 'AED',
  'ar-KW': 'KWD',
  'ar-SA': 'SAR',
  'de-CH': 'CHF',
  'de-DE': 'EUR',
  'en-JP': 'JPY',
  'en-KW': 'KWD',
  'es-ES': 'EUR',
  'fr-FR': 'EUR',
  'it-IT': 'EUR',
  'ja-JP': 'JPY',
  'nl-NL': 'EUR',
  'pt-BR': 'BRL',
  'pt-PT': 'EUR',
  'zh-TW': 'TWD',
}
const AMOUNTS = ['0.0', '1234.5', '12345.678', '-5.0']
const DAY = '2026-03-29'

/** By language tag, what the app's own formatters write in the engine that runs this. */
export function formatSamples(): Record<string, string[]> {
  const samples: Record<string, string[]> = {}
  for (const [languageTag, currencyCode] of Object.entries(CURRENCIES_BY_TAG)) {
    const prices = AMOUNTS.map((amount) => formatMoney({ amount, currencyCode }, languageTag))
    samples[languageTag] = [...prices, formatDay(DAY, languageTag)]
  }
  return samples
}
