import { defineResolver } from '#vetrina/kit/server'
import fragment from './fragment'

const DEFAULT_THRESHOLD = 5

export default defineResolver(fragment, ({ threshold }) => ({
  threshold: threshold ?? DEFAULT_THRESHOLD,
}))
