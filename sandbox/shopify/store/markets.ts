import type { Currency } from './money'

export interface Country {
  isoCode: string
  currency: Currency
  defaultLanguage: string
  /** It is in a market, but in no shipping zone. */
  hasNoRates?: boolean
}

/** To the next 100 minor units: 12.30 becomes 13.00, and ¥1,230 becomes ¥1,300. */
const UP_TO_100 = { step: 100, below: 0 }
/** 12.30 becomes 12.95. */
const UP_TO_95 = { step: 100, below: 5 }

// prettier-ignore
const CURRENCIES = {
  AED: { name: 'United Arab Emirates Dirham', symbol: 'د.إ', rate: 3.67, digits: 2, rounding: UP_TO_100 },
  AUD: { name: 'Australian Dollar', symbol: '$', rate: 1.52, digits: 2, rounding: UP_TO_100 },
  BRL: { name: 'Brazilian Real', symbol: 'R$', rate: 5.4, digits: 2, rounding: UP_TO_100 },
  CAD: { name: 'Canadian Dollar', symbol: '$', rate: 1.38, digits: 2, rounding: UP_TO_100 },
  CHF: { name: 'Swiss Franc', symbol: 'CHF', rate: 0.88, digits: 2, rounding: UP_TO_100 },
  DKK: { name: 'Danish Krone', symbol: 'kr.', rate: 6.9, digits: 2, rounding: UP_TO_100 },
  EUR: { name: 'Euro', symbol: '€', rate: 0.92, digits: 2, rounding: UP_TO_95 },
  GBP: { name: 'British Pound', symbol: '£', rate: 0.79, digits: 2, rounding: UP_TO_100 },
  JPY: { name: 'Japanese Yen', symbol: '¥', rate: 150, digits: 0, rounding: UP_TO_100 },
  KWD: { name: 'Kuwaiti Dinar', symbol: 'د.ك', rate: 0.307, digits: 3 },
  MXN: { name: 'Mexican Peso', symbol: '$', rate: 18.5, digits: 2, rounding: UP_TO_100 },
  NZD: { name: 'New Zealand Dollar', symbol: '$', rate: 1.66, digits: 2, rounding: UP_TO_100 },
  PLN: { name: 'Polish Złoty', symbol: 'zł', rate: 3.95, digits: 2, rounding: UP_TO_100 },
  SEK: { name: 'Swedish Krona', symbol: 'kr', rate: 10.5, digits: 2, rounding: UP_TO_100 },
  SGD: { name: 'Singapore Dollar', symbol: '$', rate: 1.34, digits: 2, rounding: UP_TO_100 },
  TWD: { name: 'New Taiwan Dollar', symbol: '$', rate: 32, digits: 2, rounding: UP_TO_100 },
  USD: { name: 'United States Dollar', symbol: '$', rate: 1, digits: 2 },
} satisfies Record<string, Omit<Currency, 'isoCode'>>

export const HOME_LANGUAGE = 'EN'

/** The published languages. Text that has no translation is served in English, as on Shopify. */
export const LANGUAGES = [
  { isoCode: HOME_LANGUAGE, name: 'English', endonymName: 'English' },
  { isoCode: 'DE', name: 'German', endonymName: 'Deutsch' },
  { isoCode: 'AR', name: 'Arabic', endonymName: 'العربية' },
  { isoCode: 'DA', name: 'Danish', endonymName: 'Dansk' },
  { isoCode: 'ES', name: 'Spanish', endonymName: 'Español' },
  { isoCode: 'FI', name: 'Finnish', endonymName: 'Suomi' },
  { isoCode: 'FR', name: 'French', endonymName: 'Français' },
  { isoCode: 'IT', name: 'Italian', endonymName: 'Italiano' },
  { isoCode: 'JA', name: 'Japanese', endonymName: '日本語' },
  { isoCode: 'NL', name: 'Dutch', endonymName: 'Nederlands' },
  { isoCode: 'PL', name: 'Polish', endonymName: 'Polski' },
  { isoCode: 'PT_BR', name: 'Portuguese (Brazil)', endonymName: 'Português (Brasil)' },
  { isoCode: 'PT_PT', name: 'Portuguese (Portugal)', endonymName: 'Português (Portugal)' },
  { isoCode: 'SV', name: 'Swedish', endonymName: 'Svenska' },
  { isoCode: 'ZH_TW', name: 'Chinese (Traditional)', endonymName: '繁體中文' },
]

function country(
  isoCode: string,
  currencyCode: keyof typeof CURRENCIES,
  defaultLanguage: string,
): Country {
  const currency = { isoCode: currencyCode, ...CURRENCIES[currencyCode] }
  return { isoCode, currency, defaultLanguage }
}

export const HOME_COUNTRY = country('US', 'USD', HOME_LANGUAGE)

export const COUNTRIES: Country[] = [
  country('AE', 'AED', 'AR'),
  country('AT', 'EUR', 'DE'),
  country('AU', 'AUD', 'EN'),
  country('BE', 'EUR', 'NL'),
  country('BR', 'BRL', 'PT_BR'),
  country('CA', 'CAD', 'EN'),
  country('CH', 'CHF', 'DE'),
  country('DE', 'EUR', 'DE'),
  country('DK', 'DKK', 'DA'),
  country('ES', 'EUR', 'ES'),
  country('FI', 'EUR', 'FI'),
  country('FR', 'EUR', 'FR'),
  country('GB', 'GBP', 'EN'),
  country('IE', 'EUR', 'EN'),
  { ...country('IS', 'EUR', 'EN'), hasNoRates: true },
  country('IT', 'EUR', 'IT'),
  country('JP', 'JPY', 'JA'),
  country('KW', 'KWD', 'AR'),
  country('MX', 'MXN', 'ES'),
  country('NL', 'EUR', 'NL'),
  country('NZ', 'NZD', 'EN'),
  country('PL', 'PLN', 'PL'),
  country('PT', 'EUR', 'PT_PT'),
  country('SE', 'SEK', 'SV'),
  country('SG', 'SGD', 'EN'),
  country('TW', 'TWD', 'ZH_TW'),
  HOME_COUNTRY,
]

/** A country that the shop does not sell to is treated as the shop's own. */
export function countryFor(code: string | null | undefined): Country {
  return COUNTRIES.find(({ isoCode }) => isoCode === code) ?? HOME_COUNTRY
}

export function currencyFor(code: string): Currency {
  const market = COUNTRIES.find(({ currency }) => currency.isoCode === code) ?? HOME_COUNTRY
  return market.currency
}

export function languageFor(code: string | null | undefined): string {
  return LANGUAGES.find(({ isoCode }) => isoCode === code)?.isoCode ?? HOME_LANGUAGE
}

export function countryName(code: string, language: string = HOME_LANGUAGE): string {
  // Shopify writes `PT_BR` where Intl wants `PT-BR`.
  const locale = language.replace('_', '-')
  return new Intl.DisplayNames(locale, { type: 'region' }).of(code) ?? code
}
