export interface Money {
  /** A decimal string in major units, as Shopify sends it. */
  amount: string
  currencyCode: string
}

const formats = new Map<string, Intl.NumberFormat>()

function formatFor(languageTag: string, currency: string): Intl.NumberFormat {
  const key = `${languageTag} ${currency}`
  const format =
    formats.get(key) ?? new Intl.NumberFormat(languageTag, { style: 'currency', currency })
  formats.set(key, format)
  return format
}

export function formatMoney({ amount, currencyCode }: Money, languageTag: string): string {
  const formatted = formatFor(languageTag, currencyCode).format(Number(amount))
  // ICU releases disagree on which space they use, and server and browser must match.
  return formatted.replace(/\s/g, '\u00A0')
}

export function isSale(price: Money, compareAt: Money | null | undefined): compareAt is Money {
  return !!compareAt && Number(compareAt.amount) > Number(price.amount)
}
