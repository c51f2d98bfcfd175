import { defineProductResolver } from '#vetrina/kit/server'
import fragment from './fragment'

export interface Title {
  title: string
  vendor?: string
  subtitle?: string
  /** A sample is not its page's main heading. */
  isSample?: boolean
}

export default defineProductResolver(fragment, (block, { product }): Title => ({
  title: product.title,
  vendor: block.showVendor ? product.vendor : undefined,
  subtitle: block.subtitle || undefined,
}))
