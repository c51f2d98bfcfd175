import { defineSample } from '#vetrina/server/lib/views/define-block'
import type { DataOf } from '#vetrina/server/lib/views/define-block'
import type resolve from './resolve'

export default defineSample<DataOf<typeof resolve>>(({ products }) => ({
  heading: 'New in',
  products,
  to: '/collections/all',
  badge: 'New',
  variant: 'grid',
}))
