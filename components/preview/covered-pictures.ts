/** What Content Link opens on a click: an address that we gave, or one that it read from a marker. */
const EDITABLE = '[data-datocms-content-link-url], [data-datocms-auto-content-link-url]'
const BLOCK = '[data-datocms-content-link-boundary]'

/**
 * A picture behind text gets no clicks, since the text's box covers it. This passes a click that
 * would open the whole block on to the picture under the pointer.
 */
export function passClickToCoveredPicture(event: MouseEvent): void {
  if (!(event.target instanceof Element)) return
  const block = event.target.closest(EDITABLE)
  if (!block?.matches(BLOCK)) return

  const picture = document
    .elementsFromPoint(event.clientX, event.clientY)
    .find((element) => element.matches('img') && element.matches(EDITABLE))
  if (!picture || !block.contains(picture)) return
  event.preventDefault()
  event.stopPropagation()
  picture.dispatchEvent(new MouseEvent('click', { bubbles: true, cancelable: true }))
}
