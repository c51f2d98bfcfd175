import type { Ref } from 'vue'

const LEAVING_EVENTS = ['pointerdown', 'focusin', 'click', 'keydown']

/** Closes the open `<details>` in `root` on Escape, on a link, and when the visitor turns elsewhere. */
export function useDropdowns(root: Readonly<Ref<HTMLElement | null>>): void {
  function closeIfLeft(event: Event): void {
    const dropdown = root.value?.querySelector<HTMLDetailsElement>('details[open]')
    if (!dropdown) return
    const target = event.target as Element
    const isInside = dropdown.contains(target)

    if (event instanceof KeyboardEvent) {
      if (event.key !== 'Escape') return
      if (isInside) dropdown.querySelector('summary')?.focus()
      dropdown.open = false
      return
    }
    const followsLink = event.type === 'click' && target.closest('a')
    if (!isInside || followsLink) dropdown.open = false
  }

  onMounted(() => {
    for (const type of LEAVING_EVENTS) document.addEventListener(type, closeIfLeft)
  })
  onUnmounted(() => {
    for (const type of LEAVING_EVENTS) document.removeEventListener(type, closeIfLeft)
  })
}
