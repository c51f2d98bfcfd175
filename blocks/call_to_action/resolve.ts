import { defineResolver } from '#vetrina/kit/server'
import fragment from './fragment'

export default defineResolver(fragment, async (block, { links }) => ({
  ...block,
  buttons: await links.buttons(block.buttons),
}))
