/** What Content Link opens on a click: an address that we gave, or one that it read from a marker. */
const EDITABLE = '[data-datocms-content-link-url], [data-datocms-auto-content-link-url]'
const BLOCK = '[data-datocms-content-link-boundary]'
const SECTION = '.section, .nested-section'

/**
 * A picture behind text or a veil gets no clicks. This passes a click that would open a whole block,
 * or nothing, on to that section's picture under the pointer.
 */
export function passClickToCoveredPicture(event: MouseEvent): void {
  if (!(event.target instanceof Element)) return
  const section = event.target.closest(SECTION)
  const clicked = event.target.closest(EDITABLE)
  if (clicked && !clicked.matches(BLOCK)) return
  // A block in an article's text stands in no section.
  const area = section ?? clicked

  const picture = document
    .elementsFromPoint(event.clientX, event.clientY)
    .find((element) => element.matches('img') && element.matches(EDITABLE))
  if (!picture || !area?.contains(picture) || picture.closest(SECTION) !== section) return
  event.preventDefault()
  event.stopPropagation()
  picture.dispatchEvent(new MouseEvent('click', { bubbles: true, cancelable: true }))
}
