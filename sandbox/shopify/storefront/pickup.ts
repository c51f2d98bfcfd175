import type { CatalogLocation } from '../../catalog/types'
import type { ApiObject } from '../graphql/api'
import { connection } from '../graphql/connection'
import type { PageArgs } from '../graphql/connection'
import { notImplemented } from '../graphql/errors'
import { gid, stableId } from '../store/ids'
import { countryName, HOME_COUNTRY } from '../store/markets'
import { isAvailable } from '../store/product'
import type { Product, Variant } from '../store/product'
import { NO_METAFIELDS } from './metafields'
import type { View } from './view'

function locationNode({ name, address1, city }: CatalogLocation, view: View): ApiObject {
  const country = countryName(HOME_COUNTRY.isoCode, view.language)
  return {
    __typename: 'Location',
    id: gid('Location', stableId(`location:${name}`)),
    name,
    address: {
      address1,
      address2: null,
      city,
      country,
      countryCode: HOME_COUNTRY.isoCode,
      formatted: [address1, city, country],
      latitude: null,
      longitude: null,
      phone: null,
      province: null,
      provinceCode: null,
      zip: null,
    },
    ...NO_METAFIELDS,
  }
}

/** Only the locations that offer pickup are listed, and only for what is shipped otherwise. */
export function storeAvailability(
  product: Product,
  variant: Variant,
  view: View,
  args: PageArgs & { near?: unknown },
): ApiObject {
  if (args.near) throw notImplemented('sorting pickup locations by distance')
  const locations = variant.requiresShipping ? view.shop.pickupLocations : []
  return connection(locations, args, (location) => {
    const isStocked = !location.without?.includes(product.handle)
    return {
      available: isStocked && isAvailable(variant),
      quantityAvailable: isStocked ? (variant.quantity ?? 0) : 0,
      pickUpTime: location.translations?.[view.language]?.pickUpTime ?? location.pickUpTime,
      location: () => locationNode(location, view),
    }
  })
}
