import { defineResolver, safeAddress } from '#vetrina/kit/server'
import fragment from './fragment'

export default defineResolver(fragment, ({ heading, logos }) => ({
  heading,
  logos: logos.map(({ url, ...entry }) => ({ ...entry, to: safeAddress(url) })),
}))
