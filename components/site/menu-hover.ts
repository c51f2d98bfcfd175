/** A pointer that only passes opens nothing, and one that cuts a corner closes nothing. */
const OPEN_AFTER_MS = 120
const CLOSE_AFTER_MS = 300

/** Opens the dropdowns of a menu under a resting mouse. A click then keeps one open. */
export function openOnHover(menu: HTMLElement): void {
  let openedByHover: HTMLDetailsElement | undefined
  let underPointer: HTMLDetailsElement | null = null
  let timer: number | undefined

  function settle(): void {
    if (openedByHover && openedByHover !== underPointer) {
      // The keyboard may have gone into it meanwhile.
      if (!openedByHover.contains(document.activeElement)) openedByHover.open = false
      openedByHover = undefined
    }
    if (!underPointer || underPointer.open) return
    menu.querySelector('details[open]')?.removeAttribute('open')
    underPointer.open = true
    openedByHover = underPointer
  }

  function moveTo(dropdown: HTMLDetailsElement | null): void {
    if (dropdown === underPointer) return
    underPointer = dropdown
    clearTimeout(timer)
    const isLeaving = !!openedByHover?.open
    timer = window.setTimeout(settle, isLeaving ? CLOSE_AFTER_MS : OPEN_AFTER_MS)
  }

  function follow({ pointerType, target }: PointerEvent): void {
    if (pointerType === 'mouse') moveTo((target as Element).closest('details'))
  }

  menu.addEventListener('pointermove', follow)
  menu.addEventListener('pointerleave', () => moveTo(null))
  menu.addEventListener('click', (event) => {
    clearTimeout(timer)
    const summary = (event.target as Element).closest('summary')
    if (!openedByHover?.open || summary?.parentElement !== openedByHover) return
    // The visitor meant to open it, and the hover was quicker.
    event.preventDefault()
    openedByHover = undefined
  })
  moveTo(menu.querySelector('details:hover'))
}
