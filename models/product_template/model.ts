import { productPageFields } from '#vetrina/cms/models/product-page'
import { defineModel, field } from '#vetrina/kit/cms'

export default defineModel({
  apiKey: 'product_template',
  name: 'Product template',
  hint: 'The buy box and sections of a group of products. The first template in this list that matches is used.',
  menuGroup: 'Shop',
  shape: 'sortable',
  menuPosition: 70,
  drafts: true,
  titleField: 'name',
  fields: {
    name: field.value('Name', { hint: 'Only editors see it.' }),
    product_types: field.text('Product types', {
      contentLink: false,
      hint: 'One on each line. A product matches if it has any of these types or tags.',
    }),
    product_tags: field.text('Product tags', { contentLink: false, hint: 'One on each line.' }),
    ...productPageFields('that of Site settings'),
    sections: field.sections('Sections', { localized: true }),
  },
})
