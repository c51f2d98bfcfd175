import { defineSample } from '#vetrina/kit/server'
import type { DataOf } from '#vetrina/kit/server'
import type resolve from './resolve'

export default defineSample<DataOf<typeof resolve>>(() => ({
  foldTitle: null,
  html: '<p>What the merchant wrote about the product in Shopify.</p>',
}))
