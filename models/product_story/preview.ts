import { definePreview, productCards } from '#vetrina/kit/server'
import { mirroredGid } from '#vetrina/server/lib/content/mirror'
import { productPath } from '#vetrina/shared/paths'

export default definePreview(async ({ attributes }) => {
  if (!attributes.product) return
  const gid = await mirroredGid(String(attributes.product))
  if (!gid) return
  const [product] = await productCards([gid])
  return product && productPath(product.handle)
})
