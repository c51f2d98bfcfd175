import { defineModel, field } from '#vetrina/kit/cms'

export default defineModel({
  apiKey: 'collection_story',
  name: 'Collection story',
  hint: 'Sections under one collection.',
  menuGroup: 'Shop',
  menuPosition: 60,
  drafts: true,
  titleField: 'name',
  fields: {
    name: field.value('Name', { hint: 'Only editors see it.' }),
    collection: field.collection('Collection', { required: true, unique: true }),
    sections: field.sections('Sections', { localized: true }),
    seo: field.seo('Search and sharing', {
      localized: true,
      hint: 'Leave empty to use what Shopify has.',
    }),
  },
})
