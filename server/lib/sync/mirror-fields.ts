import type { ApiTypes } from '@datocms/cma-client'

/** The fields that sync owns, beside `gid` and `shopify_updated_at`. It writes no others. */
export interface MirroredFields {
  title: string
  handle: string
  price: string | null
  image_url: string | null
  state: 'active' | 'unavailable' | 'deleted'
}

/** The values of a mirror record that decisions rest on. */
export type MirrorValues = Partial<MirroredFields> & { shopify_updated_at: string | null }

export type MirrorRecord = ApiTypes.Item & MirrorValues & { gid: string }

/** Webhooks pad their amounts and the Storefront API does not. */
export function mirroredPrice(amount: string | number | null | undefined): string | null {
  if (amount === null || amount === undefined) return null
  // Two decimals, and the third of a currency such as the dinar where it is not zero.
  return Number(amount).toFixed(3).replace(/0$/, '')
}

/** When Shopify last changed the product, as far as its record knows. */
export function updatedAtOf(record: MirrorValues): number {
  return record.shopify_updated_at ? Date.parse(record.shopify_updated_at) : 0
}

/** The wanted values that the record lacks. Deletion is final. */
export function differences(
  record: MirrorValues,
  wanted: Partial<MirroredFields>,
): Partial<MirroredFields> {
  const differing = Object.entries(wanted).filter(([name, value]) => {
    if (name === 'state' && record.state === 'deleted') return false
    // DatoCMS may give an empty string for null.
    const held = record[name as keyof MirroredFields] || null
    return held !== (value || null)
  })
  return Object.fromEntries(differing)
}
