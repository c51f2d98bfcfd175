import { defineSample } from '#vetrina/kit/server'
import type { DataOf } from '#vetrina/kit/server'
import type resolve from './resolve'

export default defineSample<DataOf<typeof resolve>>(({ products }) => ({
  heading: 'Goes well with',
  products: products.slice(1, 3),
}))
