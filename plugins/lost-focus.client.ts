const CONTROLS = 'a[href], button, summary, input, select, textarea, [tabindex="0"]'
/** Focusing one of these raises a phone's keyboard. */
const TEXT_FIELDS = 'input, textarea'

function canHoldFocus(element: HTMLElement): boolean {
  const isShown = element.getClientRects().length > 0
  return isShown && !element.matches(':disabled, details:not([open]) > :not(summary) *')
}

function isTabStop(control: HTMLElement): boolean {
  return control.tabIndex >= 0 && canHoldFocus(control)
}

/** The first control that follows `gap` in the document, or else the last one before it. */
function nearestControl(gap: Range, acceptsFields: boolean): HTMLElement | undefined {
  let container = gap.startContainer as Element | null
  while (container) {
    const controls = [...container.querySelectorAll<HTMLElement>(CONTROLS)].filter(
      (control) => isTabStop(control) && (acceptsFields || !control.matches(TEXT_FIELDS)),
    )
    const nearest = controls.find((control) => gap.comparePoint(control, 0) >= 0) ?? controls.at(-1)
    if (nearest) return nearest
    container = container.parentElement
  }
  return undefined
}

/** When the focused control is removed, hidden or disabled, it moves the focus to a neighbour. */
export default defineNuxtPlugin(() => {
  let focused: HTMLElement | undefined
  let isByKeyboard = false
  // The browser keeps a range at its place in the document, whatever is removed around it.
  const gap = document.createRange()

  function rescue(): void {
    if (!focused || canHoldFocus(focused)) return
    const isElsewhere = ![document.body, focused].includes(document.activeElement as HTMLElement)
    if (isElsewhere) return

    focused = undefined
    nearestControl(gap, isByKeyboard)?.focus({ preventScroll: true })
  }

  document.addEventListener('focusin', ({ target }) => {
    if (!(target instanceof HTMLElement)) return
    focused = target
    isByKeyboard = target.matches(':focus-visible')
    gap.selectNode(target)
  })
  // A press on the background takes the focus away on purpose.
  document.addEventListener('pointerdown', ({ target }) => {
    if (!focused?.contains(target as Node)) focused = undefined
  })

  // The frame's delay lets a component that knows a better place come first.
  const observer = new MutationObserver(() => {
    if (focused) requestAnimationFrame(rescue)
  })
  observer.observe(document.body, {
    subtree: true,
    childList: true,
    attributeFilter: ['disabled', 'hidden', 'class', 'open'],
  })
})
