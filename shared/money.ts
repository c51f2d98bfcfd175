export interface Money {
  /** A decimal string in major units, as Shopify sends it. */
  amount: string
  currencyCode: string
}

const formats = new Map<string, Intl.NumberFormat>()

export function formatMoney({ amount, currencyCode }: Money, languageTag: string): string {
  const key = `${languageTag} ${currencyCode}`
  let format = formats.get(key)
  if (!format)
    formats.set(
      key,
      (format = new Intl.NumberFormat(languageTag, { style: 'currency', currency: currencyCode })),
    )
  // ICU releases disagree on which space they use, and server and browser must match.
  return format.format(Number(amount)).replace(/\s/g, '\u00A0')
}

export function isSale(price: Money, compareAt: Money | null | undefined): compareAt is Money {
  return !!compareAt && Number(compareAt.amount) > Number(price.amount)
}
