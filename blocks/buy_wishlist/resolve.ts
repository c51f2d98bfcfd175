import { defineProductResolver } from '#vetrina/kit/server'
import fragment from './fragment'

export default defineProductResolver(fragment, (_block, { product: { id, title } }) => ({
  product: { id, title },
}))
