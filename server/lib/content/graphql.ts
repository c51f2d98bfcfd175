import { initGraphQLTada } from 'gql.tada'
import type { introspection } from '#vetrina-datocms-env'

export const graphql = initGraphQLTada<{
  introspection: introspection
  disableMasking: true
  scalars: Record<'ItemId' | 'UploadId' | 'Date' | 'DateTime', string> &
    Record<'IntType' | 'FloatType', number> &
    Record<'CustomData' | 'MetaTagAttributes', Record<string, string>> & {
      BooleanType: boolean
      JsonField: unknown
    }
}>()
