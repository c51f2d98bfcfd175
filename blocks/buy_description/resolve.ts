import { defineProductResolver } from '#vetrina/kit/server'
import fragment from './fragment'

export default defineProductResolver(fragment, ({ foldTitle }, { product }) => {
  return product.descriptionHtml ? { foldTitle, html: product.descriptionHtml } : null
})
