import { defineResolver } from '#vetrina/kit/server'
import fragment from './fragment'

export default defineResolver(fragment, (block) => {
  const { heading, caption, beforePicture, afterPicture } = block
  if (!beforePicture || !afterPicture) return null
  return {
    heading,
    caption,
    before: { picture: beforePicture, label: block.beforeLabel },
    after: { picture: afterPicture, label: block.afterLabel },
  }
})
