// For the files in `models/` and `blocks/` that describe content. Commands load these without a
// build, so nothing here may import the running site.

export { defineBlock, defineModel, definePart, field } from '../cms/models/define'
export { defineExtension } from '../cms/models/extension'
export type { Fields, Fieldset } from '../cms/models/types'
export { buttonsField, iconField, linkFields } from '../cms/models/parts'
export { metafieldKeyField } from '../cms/models/product-page'
export {
  ButtonFields,
  InlineBlocks,
  PictureFields,
  ProductBlocks,
  RecordLink,
  Sections,
  SeoTags,
  TextBlocks,
} from '../server/lib/content/fragments'
export { graphql } from '../server/lib/content/graphql'
export type { ResultOf } from 'gql.tada'
