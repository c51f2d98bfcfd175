import { formattingLocale, isArabic } from './languages'

export interface Money {
  /** A decimal string in major units, as Shopify sends it. */
  amount: string
  currencyCode: string
}

const RIGHT_TO_LEFT_MARK = '\u200F'
const LEFT_TO_RIGHT_MARK = '\u200E'

const formats = new Map<string, Intl.NumberFormat>()

function formatFor(languageTag: string, currency: string): Intl.NumberFormat {
  const key = `${languageTag} ${currency}`
  const known = formats.get(key)
  if (known) return known

  const format = new Intl.NumberFormat(formattingLocale(languageTag), {
    style: 'currency',
    currency,
    // ICU releases disagree on whether Italian groups a number of four digits.
    useGrouping: true,
  })
  formats.set(key, format)
  return format
}

/**
 * The number, then the symbol, between marks that keep that order in any sentence. ICU releases
 * disagree on both the order and the marks.
 */
function inArabicOrder(parts: Intl.NumberFormatPart[]): string {
  let number = ''
  let symbol = ''
  for (const { type, value } of parts) {
    if (type === 'currency') symbol = value.replace(/\p{Bidi_Control}/gu, '')
    else if (type === 'minusSign') number += `${LEFT_TO_RIGHT_MARK}-`
    else if (type !== 'literal') number += value
  }
  return `${RIGHT_TO_LEFT_MARK}${number} ${symbol}${RIGHT_TO_LEFT_MARK}`
}

export function formatMoney({ amount, currencyCode }: Money, languageTag: string): string {
  const format = formatFor(languageTag, currencyCode)
  const formatted = isArabic(languageTag)
    ? inArabicOrder(format.formatToParts(Number(amount)))
    : format.format(Number(amount))
  // ICU releases disagree on which space and apostrophe they use, and server and browser must match.
  return formatted.replace(/\s/g, '\u00A0').replaceAll("'", '’')
}

export function isSale(price: Money, compareAt: Money | null | undefined): compareAt is Money {
  return !!compareAt && Number(compareAt.amount) > Number(price.amount)
}
