import { defineModel, field } from '#vetrina/kit/cms'

export default defineModel({
  apiKey: 'shopify_product',
  name: 'Shopify product',
  hint: 'A copy kept by the site, so that you can find and link products. Edit products in Shopify: changes made here are overwritten.',
  menuGroup: 'Shop',
  menuPosition: 80,
  drafts: false,
  titleField: 'title',
  linkTarget: true,
  writtenBySite: true,
  fields: {
    // Only the GID is required: a product's deletion can arrive before anything else about it.
    gid: field.value('Shopify ID', { required: true, unique: true }),
    title: field.value('Title'),
    handle: field.value('Handle'),
    price: field.value('Price', {
      hint: 'To help you recognise the product. The site always asks Shopify.',
    }),
    image_url: field.value('Picture address'),
    state: field.choice(
      'State',
      { active: 'Active', unavailable: 'Not on sale here', deleted: 'Deleted' },
      { default: 'active' },
    ),
    shopify_updated_at: field.dateTime('Last changed in Shopify'),
  },
})
