import { defineBlock, field } from '#vetrina/kit/cms'

export default defineBlock({
  apiKey: 'product_grid',
  name: 'Product grid',
  icon: '🛒',
  group: 'Products',
  hint: 'Products with their live price and stock.',
  placement: ['section'],
  interactive: false,
  titleField: 'heading',
  fields: {
    heading: field.string('Heading'),
    collection: field.collection('Collection', {
      hint: 'Leave this and the products empty to show the whole catalog.',
    }),
    products: field.products('Products', {
      max: 24,
      hint: 'Picked products are shown in this order, instead of the collection.',
    }),
    limit: field.integer('Number of products', {
      min: 1,
      max: 24,
      default: 8,
      hint: 'From the collection or the catalog. Picked products are all shown.',
    }),
    sort: field.choice(
      'Order',
      {
        featured: 'As in Shopify',
        best_selling: 'Best selling',
        newest: 'Newest',
        price_asc: 'Price, low to high',
        price_desc: 'Price, high to low',
        title: 'Name',
      },
      { default: 'featured' },
    ),
    offer_badge: field.string('Offer badge', {
      hint: 'A word or two on every card, such as "New glaze".',
    }),
    variant: field.choice('Layout', { grid: 'Grid', row: 'Scrolling row' }, { default: 'grid' }),
  },
})
