/** A card's swatch is a link to its colour. A plain click shows that colour in the card instead. */
export default defineNuxtPlugin(() => {
  async function onClick(event: MouseEvent): Promise<void> {
    const isForAnotherTab = event.metaKey || event.ctrlKey || event.shiftKey
    if (isForAnotherTab || !(event.target instanceof Element)) return
    const swatch = event.target.closest<HTMLAnchorElement>('a[data-swatch]')
    if (!swatch) return

    event.preventDefault()
    const { pickSwatch } = await import('../components/product/pick-swatch')
    pickSwatch(swatch)
  }
  // On the event's way down, so that it comes before the handler of all links.
  document.addEventListener('click', onClick, { capture: true })
})
