import { productPageFields } from '#vetrina/cms/models/product-page'
import { defineModel, field } from '#vetrina/kit/cms'

export default defineModel({
  apiKey: 'product_story',
  name: 'Product story',
  hint: 'The buy box and sections of one product. A story wins over a template.',
  menuGroup: 'Shop',
  menuPosition: 50,
  drafts: true,
  titleField: 'product',
  fields: {
    product: field.product('Product', { required: true, unique: true }),
    ...productPageFields('that of the template or of Site settings'),
    sections: field.sections('Sections', { localized: true }),
    seo: field.seo('Search and sharing', {
      localized: true,
      hint: 'Leave empty to use what Shopify has.',
    }),
  },
})
