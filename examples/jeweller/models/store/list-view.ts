import type { Paging, View } from '#vetrina/kit/app'
import { graphql } from '#vetrina/kit/cms'
import { describeList, pageOfRecords, t } from '#vetrina/kit/server'
import type { ViewRequest } from '#vetrina/kit/server'

export interface StoreListView extends View {
  stores: { title: string; to: string; address: string }[]
  paging: Paging
}

const StoreCardFields = graphql(`
  fragment StoreCardFields on StoreRecord {
    address
  }
`)

export async function storeListView(request: ViewRequest): Promise<StoreListView> {
  const { records, paging } = await pageOfRecords('store', StoreCardFields, request, {
    orderBy: ['title_ASC'],
  })
  return {
    ...describeList({ title: t('stores.title'), path: '/stores' }, paging),
    stores: records.map(({ title, path, fields }) => ({
      title,
      to: path,
      address: fields.address,
    })),
    paging,
  }
}
