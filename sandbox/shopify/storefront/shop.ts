import type { ApiObject } from '../graphql/api'
import { SHOP_ID } from '../identity'
import { collectionText } from '../store/collection'
import { BLOG, POLICIES } from '../store/content'
import { gid, stableId } from '../store/ids'
import { COUNTRIES, countryName, HOME_COUNTRY, LANGUAGES } from '../store/markets'
import type { Country } from '../store/markets'
import { collectionNode } from './collection'
import { writingText } from './content'
import { NO_METAFIELDS } from './metafields'
import type { View } from './view'

const MENU_COLLECTIONS = 8

function languageNode(code: string): ApiObject {
  return LANGUAGES.find((language) => language.isoCode === code)!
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

export const PAYMENT_SETTINGS: ApiObject = {
  acceptedCardBrands: [],
  supportedDigitalWallets: [],
  shopifyPaymentsAccountId: null,
  countryCode: HOME_COUNTRY.isoCode,
  currencyCode: HOME_COUNTRY.currency.isoCode,
  enabledPresentmentCurrencies: [...new Set(COUNTRIES.map((country) => country.currency.isoCode))],
}

export function shopNode(view: View): ApiObject {
  const { name, origin } = view.shop
  const policies = Object.entries(POLICIES).map(([field, policy]) => {
    const { title, body } = writingText(policy, view)
    return [
      field,
      {
        id: gid('ShopPolicy', policy.id),
        handle: policy.handle,
        title,
        body,
        url: `${origin}/policies/${policy.handle}`,
      },
    ]
  })
  return {
    __typename: 'Shop',
    id: gid('Shop', SHOP_ID),
    name,
    description: null,
    brand: null,
    moneyFormat: '${{amount}}',
    primaryDomain: { host: new URL(origin).host, sslEnabled: false, url: origin },
    customerAccountUrl: `${origin}/account`,
    paymentSettings: PAYMENT_SETTINGS,
    shipsToCountries: COUNTRIES.map((country) => country.isoCode),
    contactInformation: null,
    legalNotice: null,
    termsOfSale: null,
    ...Object.fromEntries(policies),
    ...NO_METAFIELDS,
  }
}

export function menuNode(handle: string, view: View): ApiObject | null {
  const item = (title: string, type: string, path: string, more: ApiObject = {}): ApiObject => ({
    id: gid('MenuItem', stableId(`${handle}:${path}`)),
    title,
    type,
    url: view.shop.origin + encodeURI(path),
    tags: [],
    items: [],
    resourceId: null,
    resource: null,
    ...more,
  })
  const menu = (title: string, items: ApiObject[]): ApiObject => ({
    id: gid('Menu', stableId(`menu:${handle}`)),
    handle,
    title,
    items,
    itemsCount: items.length,
  })

  if (handle === 'footer') {
    return menu('Footer menu', [
      item('Search', 'SEARCH', '/search'),
      ...Object.values(POLICIES).map((policy) =>
        item(writingText(policy, view).title, 'SHOP_POLICY', `/policies/${policy.handle}`, {
          resourceId: gid('ShopPolicy', policy.id),
        }),
      ),
    ])
  }
  if (handle !== 'main-menu') return null
  const collections = view.shop.shelf.collections.slice(0, MENU_COLLECTIONS).map((collection) => {
    const text = collectionText(collection, view.language)
    return item(text.title, 'COLLECTION', `/collections/${text.handle}`, {
      resourceId: gid('Collection', collection.id),
      resource: collectionNode(collection, view),
    })
  })
  return menu('Main menu', [
    item('Home', 'FRONTPAGE', '/'),
    item('Catalog', 'CATALOG', '/collections/all', { items: collections }),
    item(BLOG.title, 'BLOG', `/blogs/${BLOG.handle}`, { resourceId: gid('Blog', BLOG.id) }),
  ])
}
