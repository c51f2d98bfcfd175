import { defineResolver } from '#vetrina/kit/server'
import fragment from './fragment'

export default defineResolver(fragment, async (block, { links }) => {
  const slides = await Promise.all(
    block.slides.map(async (slide) => ({
      heading: slide.heading,
      text: slide.text,
      linkLabel: slide.linkLabel,
      picture: slide.picture,
      to: await links.address(slide),
    })),
  )
  return { heading: block.heading, slides }
})
