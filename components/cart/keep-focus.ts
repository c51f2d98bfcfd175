import type { Ref, WatchSource } from 'vue'

const CONTROLS = 'a[href], button, input:not([type=hidden]), select, textarea, summary'

function takesFocus(element: HTMLElement): boolean {
  element.focus({ preventScroll: true })
  return document.activeElement === element
}

/** When a change removes or disables the focused control, focus moves to its nearest neighbour. */
export function useKeptFocus(
  root: Readonly<Ref<HTMLElement | null>>,
  changes: WatchSource[],
): void {
  async function keepFocus(): Promise<void> {
    const area = root.value?.closest('dialog, main')
    const controls = [...(area?.querySelectorAll<HTMLElement>(CONTROLS) ?? [])]
    const focused = controls.find((control) => control === document.activeElement)
    if (!focused) return

    // The first wait lets Vue queue its render, and the second lets it finish.
    await Promise.resolve()
    await nextTick()
    const isGone = !focused.isConnected || focused.matches(':disabled')
    const hasMovedOn = ![focused, document.body].includes(document.activeElement as HTMLElement)
    if (!isGone || hasMovedOn) return

    const index = controls.indexOf(focused)
    const neighbours = [...controls.slice(index + 1), ...controls.slice(0, index).reverse()]
    for (const neighbour of neighbours) {
      if (takesFocus(neighbour)) return
    }
    root.value?.focus({ preventScroll: true })
  }

  // Synchronous, so that it sees the controls before the render replaces them.
  watch(changes, keepFocus, { flush: 'sync' })
}
