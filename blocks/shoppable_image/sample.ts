import { defineSample } from '#vetrina/kit/server'
import type { DataOf } from '#vetrina/kit/server'
import type resolve from './resolve'

export default defineSample<DataOf<typeof resolve>>(({ pictures, products }) => ({
  heading: 'Shop the picture',
  picture: pictures[0]!,
  spots: products.slice(0, 2).map((product, index) => ({ product, x: 35 + 30 * index, y: 60 })),
}))
