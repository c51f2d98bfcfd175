import { defineResolver } from '#vetrina/server/lib/views/define-block'
import fragment from './fragment'

export default defineResolver(fragment, async ({ heading, picture, hotspots }, { links }) => {
  const products = await Promise.all(hotspots.map(({ product }) => links.product(product?.gid)))
  return (
    picture && {
      heading,
      picture,
      spots: hotspots.flatMap(({ x, y }, index) =>
        products[index] ? { x, y, product: products[index] } : [],
      ),
    }
  )
})
