import { defineResolver } from '#vetrina/kit/server'
import fragment from './fragment'

export default defineResolver(fragment, async ({ variant, buttons, ...hero }, { links }) => ({
  ...hero,
  buttons: await links.buttons(buttons),
  bleed: variant === 'full_bleed' && !!hero.picture,
}))
