// For components, pages and plugins. Composables such as `useView` are auto-imported.

export { formatDay, formatMoment } from '../shared/dates'
export { withoutMarkers } from '../shared/markers'
export { collectionPath, productPath } from '../shared/paths'
export type { Cart, CartLine } from '../shared/cart'
export type { Block, Picture, RichText } from '../shared/content'
export type { Money } from '../shared/money'
export type { ProductCardData, ProductChoice } from '../shared/product'
export type { View } from '../shared/view'
export type { DataOf } from '../server/lib/views/define-block'
export type { ResultOf } from 'gql.tada'
export type { OutletName, Outlets } from '../shared/outlets'
