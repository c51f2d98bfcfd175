import { defineResolver } from '#vetrina/kit/server'
import fragment from './fragment'

export default defineResolver(fragment, ({ picture, caption }) =>
  picture ? { picture, caption } : null,
)
