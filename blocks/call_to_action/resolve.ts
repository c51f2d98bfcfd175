import { defineResolver } from '#vetrina/server/lib/views/define-block'
import fragment from './fragment'

export default defineResolver(fragment, async (block, { links }) => ({
  ...block,
  buttons: await links.buttons(block.buttons),
}))
