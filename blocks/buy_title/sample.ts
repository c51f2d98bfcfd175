import { defineSample } from '#vetrina/kit/server'
import type { Title } from './resolve'

export default defineSample<Title>(({ products }) => ({
  title: products[0]?.title ?? 'A product',
  vendor: products[0]?.vendor,
  subtitle: 'A quiet line under the name',
  isSample: true,
}))
