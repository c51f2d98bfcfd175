import { defineSample } from '#vetrina/kit/server'
import type { DataOf } from '#vetrina/kit/server'
import type resolve from './resolve'

export default defineSample<DataOf<typeof resolve>>(({ products: [product] }) => ({
  product: { id: product?.id ?? '', title: product?.title ?? 'A product' },
}))
