export default {
  'product.sku': 'SKU',
  'product.showMedia': 'Show item {number} of {count}',
}
