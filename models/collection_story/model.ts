import { promoTile } from '#vetrina/cms/models/card-parts'
import { defineModel, field } from '#vetrina/kit/cms'

export default defineModel({
  apiKey: 'collection_story',
  name: 'Collection story',
  hint: 'Sections around the products of one collection, and tiles among them.',
  menuGroup: 'Shop',
  menuPosition: 60,
  drafts: true,
  titleField: 'name',
  fields: {
    name: field.value('Name', { hint: 'Only editors see it.' }),
    collection: field.collection('Collection', { required: true, unique: true }),
    sections_above: field.sections('Sections above the products', { localized: true }),
    tiles: field.parts('Tiles among the products', [promoTile], {
      localized: true,
      max: 12,
      hint: 'A tile takes the place of no product, and is not counted.',
    }),
    sections: field.sections('Sections', { localized: true, hint: 'Shown below the products.' }),
    seo: field.seo('Search and sharing', {
      localized: true,
      hint: 'Leave empty to use what Shopify has.',
    }),
  },
})
