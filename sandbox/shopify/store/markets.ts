export interface Currency {
  isoCode: string
  name: string
  symbol: string
  /** Units for one US dollar. */
  rate: number
  digits: number
  /** Converted prices go up to a multiple of `step`, less `below`, in minor units. */
  rounding?: { step: number; below: number }
}

export interface Country {
  isoCode: string
  currency: Currency
  defaultLanguage: string
  /** It is in a market, but in no shipping zone. */
  hasNoRates?: boolean
}

export interface Money {
  amount: string
  currencyCode: string
}

const WHOLE = { step: 100, below: 0 }
const USD: Currency = {
  isoCode: 'USD',
  name: 'United States Dollar',
  symbol: '$',
  rate: 1,
  digits: 2,
}
const EUR: Currency = {
  isoCode: 'EUR',
  name: 'Euro',
  symbol: '€',
  rate: 0.92,
  digits: 2,
  rounding: { step: 100, below: 5 },
}

export const HOME_LANGUAGE = 'EN'
export const LANGUAGES = [
  { isoCode: HOME_LANGUAGE, name: 'English', endonymName: 'English' },
  { isoCode: 'DE', name: 'German', endonymName: 'Deutsch' },
]

export const HOME_COUNTRY: Country = { isoCode: 'US', currency: USD, defaultLanguage: 'EN' }
export const COUNTRIES: Country[] = [
  { isoCode: 'AT', currency: EUR, defaultLanguage: 'DE' },
  {
    isoCode: 'CA',
    currency: {
      isoCode: 'CAD',
      name: 'Canadian Dollar',
      symbol: '$',
      rate: 1.38,
      digits: 2,
      rounding: WHOLE,
    },
    defaultLanguage: 'EN',
  },
  { isoCode: 'DE', currency: EUR, defaultLanguage: 'DE' },
  { isoCode: 'FR', currency: EUR, defaultLanguage: 'EN' },
  {
    isoCode: 'GB',
    currency: {
      isoCode: 'GBP',
      name: 'British Pound',
      symbol: '£',
      rate: 0.79,
      digits: 2,
      rounding: WHOLE,
    },
    defaultLanguage: 'EN',
  },
  { isoCode: 'IS', currency: EUR, defaultLanguage: 'EN', hasNoRates: true },
  {
    isoCode: 'JP',
    currency: {
      isoCode: 'JPY',
      name: 'Japanese Yen',
      symbol: '¥',
      rate: 150,
      digits: 0,
      rounding: WHOLE,
    },
    defaultLanguage: 'EN',
  },
  HOME_COUNTRY,
]

/** A country that the shop does not sell to is treated as its own. */
export function countryFor(code: string | null | undefined): Country {
  return COUNTRIES.find((country) => country.isoCode === code) ?? HOME_COUNTRY
}

export function languageFor(code: string | null | undefined): string {
  return LANGUAGES.find((language) => language.isoCode === code)?.isoCode ?? HOME_LANGUAGE
}

export function countryName(code: string, language: string = HOME_LANGUAGE): string {
  return new Intl.DisplayNames(language, { type: 'region' }).of(code) ?? code
}

/** From US dollars to the currency's minor units. All sums are made in those. */
export function convert(dollars: string | number, currency: Currency): number {
  return Math.round(Number(dollars) * currency.rate * 10 ** currency.digits)
}

export function priceIn(dollars: string | number, currency: Currency): number {
  const exact = convert(dollars, currency)
  const { rounding } = currency
  return rounding && exact
    ? Math.ceil((exact + rounding.below) / rounding.step) * rounding.step - rounding.below
    : exact
}

export function majorUnits(minor: number, currency: Currency): number {
  return minor / 10 ** currency.digits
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
