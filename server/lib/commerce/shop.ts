import type { SiteLinkData } from '#vetrina/shared/site'
import { policyPath } from '#vetrina/shared/paths'
import { storefront } from './client'
import { graphql } from './graphql'

const ShopFacts = graphql(`
  query ShopFacts($bodies: Boolean!, $country: CountryCode, $language: LanguageCode)
  @inContext(country: $country, language: $language) {
    shop {
      name
      paymentSettings {
        acceptedCardBrands
        supportedDigitalWallets
      }
      shippingPolicy {
        ...PolicyFields
      }
      refundPolicy {
        ...PolicyFields
      }
      subscriptionPolicy {
        id
        handle
        title
        body @include(if: $bodies)
      }
      privacyPolicy {
        ...PolicyFields
      }
      termsOfService {
        ...PolicyFields
      }
      termsOfSale {
        ...PolicyFields
      }
      legalNotice {
        ...PolicyFields
      }
      contactInformation {
        ...PolicyFields
      }
    }
  }
  fragment PolicyFields on ShopPolicy {
    id
    handle
    title
    body @include(if: $bodies)
  }
`)

export interface Policy {
  handle: string
  title: string
  /** HTML as the merchant wrote it. */
  body?: string
}

interface Facts<PolicyShape> {
  name: string
  policies: PolicyShape[]
  /** Shopify's names of the card brands and the wallets that the checkout takes. */
  payments: string[]
}

async function readShop(bodies: boolean): Promise<Facts<Policy>> {
  const { shop } = await storefront(ShopFacts, { bodies }, { dependsOnCatalog: () => false })
  const { name, paymentSettings, ...policies } = shop
  // One without an id is Shopify's default subscription policy, which the merchant never wrote.
  const written = Object.values(policies).flatMap((policy) => (policy?.id ? policy : []))
  const payments = [
    ...paymentSettings.acceptedCardBrands,
    ...paymentSettings.supportedDigitalWallets,
  ]
  return { name, policies: written, payments }
}

/** The shop's name, its ways to pay, and links to the policies that it has written. */
export async function shopSummary(): Promise<Facts<SiteLinkData>> {
  const { name, policies, payments } = await readShop(false)
  return {
    name,
    payments,
    policies: policies.map(({ handle, title }) => ({ label: title, to: policyPath(handle) })),
  }
}

export async function shopPolicy(handle: string): Promise<Policy | undefined> {
  return (await readShop(true)).policies.find((policy) => policy.handle === handle)
}

const Countries = graphql(`
  query Countries($language: LanguageCode) @inContext(language: $language) {
    localization {
      availableCountries {
        code: isoCode
        name
      }
    }
  }
`)

/** Those that the shop sells to. */
export async function shopCountries(): Promise<{ code: string; name: string }[]> {
  const { localization } = await storefront(Countries, {}, { dependsOnCatalog: () => false })
  return localization.availableCountries
}

const Currencies = graphql(`
  query Currencies {
    shop {
      paymentSettings {
        currencyCode
      }
    }
    localization {
      availableCountries {
        isoCode
        currency {
          isoCode
        }
      }
    }
  }
`)

/** A country that the shop does not sell to sees the shop's own currency. */
export async function currencyIn(country: string): Promise<string> {
  const { shop, localization } = await storefront(Currencies, {}, { dependsOnCatalog: () => false })
  const soldTo = localization.availableCountries.find(({ isoCode }) => isoCode === country)
  return soldTo?.currency.isoCode ?? shop.paymentSettings.currencyCode
}
