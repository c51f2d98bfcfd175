import type { Picture, SiteLinkData, View } from '#vetrina/kit/app'
import { graphql, PictureFields } from '#vetrina/kit/cms'
import {
  breadcrumbList,
  describeRecord,
  findRecord,
  t,
  trailTo,
  withoutMarkers,
} from '#vetrina/kit/server'
import type { ViewRequest } from '#vetrina/kit/server'

export interface StoreDetailView extends View {
  title: string
  trail: SiteLinkData[]
  address: string
  hours: string | null
  picture: Picture | null
  directionsUrl: string
}

const StoreDetailFields = graphql(
  `
    fragment StoreDetailFields on StoreRecord {
      address
      hours
      picture {
        ...PictureFields
      }
    }
  `,
  [PictureFields],
)

function directionsTo(address: string): string {
  // In drafts, text carries invisible markers, which must stay out of a URL.
  const query = withoutMarkers(address).replaceAll('\n', ', ')
  return `https://www.openstreetmap.org/search?${new URLSearchParams({ query })}`
}

export async function storeDetailView(request: ViewRequest): Promise<StoreDetailView> {
  const record = await findRecord('store', StoreDetailFields, request)
  const { title, path } = record
  const { address, hours, picture } = record.fields
  const trail = trailTo({ label: t('stores.title'), to: '/stores' }, { label: title, to: path })
  const head = describeRecord(record, {
    description: address,
    image: picture,
    jsonLd: [breadcrumbList(trail), { '@type': 'JewelryStore', 'name': title, address }],
  })
  return { ...head, title, trail, address, hours, picture, directionsUrl: directionsTo(address) }
}
