import type { CatalogLocation } from '../catalog/types'

/** Neither address exists. */
export const pickupLocations: CatalogLocation[] = [
  {
    name: 'Orrowen Studio',
    address1: '4 Kiln Lane',
    city: 'Fictional Falls',
    pickUpTime: 'Usually ready in 2 hours',
    translations: { DE: { pickUpTime: 'Gewöhnlich fertig in 2 Stunden' } },
  },
  {
    name: 'Harbour Shop',
    address1: '18 Slipway Road',
    city: 'Port Pretend',
    pickUpTime: 'Usually ready in 24 hours',
    without: ['morning-mug', 'name-mug', 'serving-platter'],
    translations: { DE: { pickUpTime: 'Gewöhnlich fertig in 24 Stunden' } },
  },
]
