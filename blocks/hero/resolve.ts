import { defineResolver } from '#vetrina/kit/server'
import fragment from './fragment'

export default defineResolver(fragment, async (record, { links, backdrop }) => {
  const { variant, buttons, ...hero } = record
  const picture = hero.picture ?? backdrop?.picture
  const bleed = variant === 'full_bleed' && !!picture
  // Text over the picture: the hero then draws the section's background itself.
  const background = bleed ? { picture, video: backdrop?.video } : {}
  return { ...hero, ...background, buttons: await links.buttons(buttons), bleed }
})
