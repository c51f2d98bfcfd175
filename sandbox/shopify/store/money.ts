export interface Currency {
  isoCode: string
  name: string
  symbol: string
  /** Units for one US dollar. */
  rate: number
  /** How many decimals it has. */
  digits: number
  /** A converted price goes up to a multiple of `step`, less `below`. Both are in minor units. */
  rounding?: { step: number; below: number }
}

/** Shopify's `MoneyV2`. */
export interface Money {
  amount: string
  currencyCode: string
}

export function sum(amounts: number[]): number {
  return amounts.reduce((total, amount) => total + amount, 0)
}

/** From US dollars to the currency's minor units, in which all arithmetic is done. */
export function convert(dollars: string | number, currency: Currency): number {
  return Math.round(Number(dollars) * currency.rate * 10 ** currency.digits)
}

/** Converts a price, and rounds it up as the market does. What is free stays free. */
export function priceIn(dollars: string | number, currency: Currency): number {
  const exact = convert(dollars, currency)
  if (!currency.rounding || exact === 0) return exact
  const { step, below } = currency.rounding
  return Math.ceil((exact + below) / step) * step - below
}

export function majorUnits(minor: number, currency: Currency): number {
  return minor / 10 ** currency.digits
}

export function minorUnits({ amount }: Money, currency: Currency): number {
  return Math.round(Number(amount) * 10 ** currency.digits)
}

/** Shopify pads nothing, but always writes one decimal: "25.0", "12.5". */
export function money(minor: number, currency: Currency): Money {
  const amount = majorUnits(minor, currency)
  return {
    amount: Number.isInteger(amount) ? amount.toFixed(1) : String(amount),
    currencyCode: currency.isoCode,
  }
}

export function percentOf(minor: number, percent: number): number {
  return Math.round((minor * percent) / 100)
}
