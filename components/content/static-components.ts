// One script for what the browser renders only after the first load. See late-components.ts.
import { ProductCard } from '#components'
import { blockLoaders } from '#vetrina-block-components'

export { blockLoaders, ProductCard }
