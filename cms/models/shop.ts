import { defineModel, field } from './define'

export const shopifyProduct = defineModel({
  apiKey: 'shopify_product',
  name: 'Shopify product',
  hint: 'A copy kept by the site, so that you can find and link products. Edit products in Shopify: changes made here are overwritten.',
  menuGroup: 'Shop',
  drafts: false,
  titleField: 'title',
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

export const productStory = defineModel({
  apiKey: 'product_story',
  name: 'Product story',
  hint: 'Sections under one product. A story wins over a template.',
  menuGroup: 'Shop',
  drafts: true,
  titleField: 'product',
  fields: {
    product: field.product('Product', { required: true, unique: true }),
    sections: field.sections('Sections', { localized: true }),
    seo: field.seo('Search and sharing', {
      localized: true,
      hint: 'Leave empty to use what Shopify has.',
    }),
  },
})

export const collectionStory = defineModel({
  apiKey: 'collection_story',
  name: 'Collection story',
  hint: 'Sections under one collection.',
  menuGroup: 'Shop',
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

export const productTemplate = defineModel({
  apiKey: 'product_template',
  name: 'Product template',
  hint: 'Sections for a group of products. The first template in this list that matches is used.',
  menuGroup: 'Shop',
  shape: 'sortable',
  drafts: true,
  titleField: 'name',
  fields: {
    name: field.value('Name', { hint: 'Only editors see it.' }),
    product_types: field.text('Product types', {
      contentLink: false,
      hint: 'One on each line. A product matches if it has any of these types or tags.',
    }),
    product_tags: field.text('Product tags', { contentLink: false, hint: 'One on each line.' }),
    sections: field.sections('Sections', { localized: true }),
  },
})
