import { nextTick } from 'vue'

/** What a shopper has done to a page that its address does not hold. */
interface Place {
  /** Whether each of the page's disclosures is open, in document order. */
  disclosures: boolean[]
  /** The lists that are scrolled, by their position among `SCROLLERS`. */
  scrollers: { index: number; left: number; top: number }[]
  /** The link that had the focus, by its position among the page's links. */
  focusedLink: number
}

const DISCLOSURES = 'details, button[aria-expanded][aria-controls]:not([aria-haspopup])'
const SCROLLERS = 'ul, [role=group]'
const LINKS = 'a[href]'

const places = new Map<string, Place>()

function inMain(selector: string): HTMLElement[] {
  return [...(document.querySelector('main')?.querySelectorAll<HTMLElement>(selector) ?? [])]
}

function isOpen(disclosure: HTMLElement): boolean {
  return disclosure.matches('[open], [aria-expanded=true]')
}

export function rememberPlace(address: string): void {
  const scrollers = inMain(SCROLLERS)
    .map((list, index) => ({ index, left: list.scrollLeft, top: list.scrollTop }))
    .filter(({ left, top }) => left !== 0 || top !== 0)
  places.set(address, {
    disclosures: inMain(DISCLOSURES).map(isOpen),
    scrollers,
    focusedLink: inMain(LINKS).indexOf(document.activeElement as HTMLElement),
  })
}

/** Opens what was open, which gives the page the height that a saved scroll position counts on. */
export async function restorePlace(address: string): Promise<void> {
  const place = places.get(address)
  if (!place) return

  const disclosures = inMain(DISCLOSURES)
  if (disclosures.length === place.disclosures.length) {
    for (const [index, disclosure] of disclosures.entries()) {
      if (isOpen(disclosure) === place.disclosures[index]) continue
      if (disclosure instanceof HTMLDetailsElement) disclosure.toggleAttribute('open')
      else disclosure.click()
    }
    await nextTick()
  }

  const scrollers = inMain(SCROLLERS)
  for (const { index, left, top } of place.scrollers) {
    scrollers[index]?.scrollTo({ left, top, behavior: 'instant' })
  }
  inMain(LINKS)[place.focusedLink]?.focus({ preventScroll: true })
}

/** Makes an element the point from which the keyboard and a screen reader go on. */
function continueFrom(element: HTMLElement | null): void {
  if (!element) return
  if (element.tabIndex < 0) element.tabIndex = -1
  element.focus({ preventScroll: true })
}

export function focusContent(): void {
  continueFrom(document.querySelector('main'))
}

export function goToTop(): void {
  focusContent()
  scrollTo(0, 0)
}

/** Like a browser, it unfolds what hides the target. False when the page has no such target. */
export function goToFragment(hash: string): boolean {
  const target = document.getElementById(hash.slice(1))
  if (!target) return false

  let fold = target.closest('details:not([open])')
  while (fold) {
    fold.setAttribute('open', '')
    fold = target.closest('details:not([open])')
  }
  continueFrom(target)
  target.scrollIntoView()
  return true
}
