import { defineResolver } from '#vetrina/server/lib/views/define-block'
import fragment from './fragment'

export default defineResolver(fragment, async ({ heading, slides }, { links }) => ({
  heading,
  slides: await Promise.all(
    slides.map(async ({ linkRecord, linkCollection, linkUrl, ...slide }) => ({
      ...slide,
      to: await links.address({ linkRecord, linkCollection, linkUrl }),
    })),
  ),
}))
