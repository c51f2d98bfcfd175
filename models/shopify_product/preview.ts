import { productPath } from '#vetrina/shared/paths'
import { definePreview, productCards } from '#vetrina/kit/server'

export default definePreview(async ({ attributes }) => {
  const [product] = await productCards([String(attributes.gid)])
  return product && productPath(product.handle)
})
