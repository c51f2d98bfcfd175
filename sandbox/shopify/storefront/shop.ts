import type { ApiObject } from '../graphql/api'
import { SHOP_ID } from '../identity'
import { POLICIES } from '../store/content'
import { gid, stableId } from '../store/ids'
import { COUNTRIES, countryName, HOME_COUNTRY, LANGUAGES } from '../store/markets'
import type { Country } from '../store/markets'
import { writingText } from './content'
import { NO_METAFIELDS } from './metafields'
import type { View } from './view'

function languageNode(code: string): ApiObject | undefined {
  return LANGUAGES.find((language) => language.isoCode === code)
}

function marketNode({ isoCode }: Country): ApiObject {
  return {
    id: gid('Market', stableId(`market:${isoCode}`)),
    handle: isoCode.toLowerCase(),
    ...NO_METAFIELDS,
  }
}

function countryNode(country: Country, language: string): ApiObject {
  return {
    isoCode: country.isoCode,
    name: () => countryName(country.isoCode, language),
    currency: country.currency,
    availableLanguages: LANGUAGES,
    defaultLanguage: languageNode(country.defaultLanguage),
    market: () => marketNode(country),
    unitSystem: country === HOME_COUNTRY ? 'IMPERIAL_SYSTEM' : 'METRIC_SYSTEM',
  }
}

export function localizationNode({ country, language }: View): ApiObject {
  return {
    country: countryNode(country, language),
    language: languageNode(language),
    market: () => marketNode(country),
    availableCountries: () => COUNTRIES.map((other) => countryNode(other, language)),
    availableLanguages: LANGUAGES,
  }
}

export function paymentSettingsNode({ shop }: View): ApiObject {
  return {
    acceptedCardBrands: shop.payments.cardBrands,
    supportedDigitalWallets: shop.payments.wallets,
    shopifyPaymentsAccountId: null,
    countryCode: HOME_COUNTRY.isoCode,
    currencyCode: HOME_COUNTRY.currency.isoCode,
    enabledPresentmentCurrencies: [
      ...new Set(COUNTRIES.map((country) => country.currency.isoCode)),
    ],
  }
}

function policyFields(view: View): ApiObject {
  const fields: ApiObject = {}
  for (const [field, policy] of Object.entries(POLICIES)) {
    const { id, handle } = policy
    const { title, body } = writingText(policy, view)
    const url = `${view.shop.origin}/policies/${handle}`
    fields[field] = { id: gid('ShopPolicy', id), handle, title, body, url }
  }
  return fields
}

export function shopNode(view: View): ApiObject {
  const { name, origin, domains } = view.shop
  const primary = new URL(domains.primaryDomain ?? origin)
  return {
    __typename: 'Shop',
    id: gid('Shop', SHOP_ID),
    name,
    description: null,
    brand: null,
    moneyFormat: '${{amount}}',
    primaryDomain: {
      host: primary.host,
      sslEnabled: primary.protocol === 'https:',
      url: primary.origin,
    },
    customerAccountUrl: domains.legacyAccounts ? null : `${origin}/account`,
    paymentSettings: () => paymentSettingsNode(view),
    shipsToCountries: COUNTRIES.map((country) => country.isoCode),
    contactInformation: null,
    legalNotice: null,
    termsOfSale: null,
    ...policyFields(view),
    ...NO_METAFIELDS,
  }
}
