import { imageAtWidth } from '#vetrina/shared/image'

/* Cards are never hydrated, so this changes their HTML. It loads at the first click on a swatch. */

/** By page address, then by product path: the link of the swatch that was picked. */
const picks = new Map<string, Map<string, string>>()

function picksOnThisPage(): Map<string, string> {
  const address = location.pathname + location.search
  const onThisPage = picks.get(address) ?? new Map<string, string>()
  picks.set(address, onThisPage)
  return onThisPage
}

function showPicture(card: Element, url: string): void {
  const picture = card.querySelector<HTMLImageElement>('img[data-card-picture]')
  if (!picture || !url) return

  const widths = [...picture.srcset.matchAll(/ (\d+)w/g)].map(([, width]) => Number(width))
  picture.srcset = widths.map((width) => `${imageAtWidth(url, width)} ${width}w`).join(', ')
  picture.src = imageAtWidth(url, 720)
}

function show(swatch: HTMLAnchorElement): void {
  const card = swatch.closest('.product-card')
  if (!card) return

  card.querySelector('[data-swatch][aria-current]')?.removeAttribute('aria-current')
  swatch.setAttribute('aria-current', 'true')
  // The styles hide the second picture, which may show another colour.
  swatch.setAttribute('data-picked', '')
  showPicture(card, swatch.dataset.swatch ?? '')
  for (const link of card.querySelectorAll('[data-follows-swatch]')) {
    link.setAttribute('href', swatch.getAttribute('href')!)
  }
}

/** Back and "Load more" render cards anew, which would forget what was picked. */
function showPicksAgain(): void {
  const picked = picksOnThisPage()
  if (!picked.size) return
  const swatches = document.querySelectorAll<HTMLAnchorElement>(
    'a[data-swatch]:not([data-picked][aria-current])',
  )
  for (const swatch of swatches) {
    if (picked.get(swatch.pathname) === swatch.href) show(swatch)
  }
}

new MutationObserver(showPicksAgain).observe(document.body, { childList: true, subtree: true })

export function pickSwatch(swatch: HTMLAnchorElement): void {
  picksOnThisPage().set(swatch.pathname, swatch.href)
  showPicksAgain()
}
