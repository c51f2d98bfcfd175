import { defineResolver } from '#vetrina/kit/server'
import fragment from './fragment'

export default defineResolver(fragment, async ({ heading, picture, hotspots }, { links }) => {
  if (!picture) return null

  const spots = await Promise.all(
    hotspots.map(async (hotspot) => {
      const product = await links.product(hotspot.product?.gid)
      return product ? { x: hotspot.x, y: hotspot.y, product } : null
    }),
  )
  return { heading, picture, spots: spots.filter((spot) => spot !== null) }
})
