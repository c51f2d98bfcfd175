import { defineComponent, h, nextTick, ref } from 'vue'

/** A `<details>` that draws its content only while open, since each plugin field is a frame. */
export const Fold = defineComponent({
  props: { startsOpen: Boolean },
  setup(props, { slots }) {
    const isOpen = ref(props.startsOpen)
    function onToggle(event: Event): void {
      isOpen.value = (event.target as HTMLDetailsElement).open
    }
    return () =>
      h('details', { open: props.startsOpen, onToggle }, [
        h('summary', slots.title?.()),
        isOpen.value ? slots.default?.() : null,
      ])
  },
})

/** Finds the field or block at a path, and opens it if it is folded. */
async function unfold(path: string): Promise<HTMLElement | null> {
  await nextTick()
  const element = document.querySelector<HTMLElement>(`[data-path="${CSS.escape(path)}"]`)
  if (element instanceof HTMLDetailsElement) {
    element.open = true
    // The browser's own event comes later than the next tick.
    element.dispatchEvent(new Event('toggle'))
  }
  return element
}

/** Focuses a field. A block's form exists only once it is open, so this goes level by level. */
export async function revealField(path: string): Promise<void> {
  const keys = path.split('.')
  for (let depth = 1; depth <= keys.length; depth++) {
    const element = await unfold(keys.slice(0, depth).join('.'))
    if (!element) continue
    element.parentElement?.closest('details')?.setAttribute('open', '')
    element.scrollIntoView({ block: 'center' })
    const control = element.querySelector<HTMLElement>('input, textarea, select, summary')
    control?.focus({ preventScroll: true })
  }
}

/** Runs something that draws the form afresh, then restores its open blocks and scroll position. */
export async function keepingFormView(redraw: () => Promise<void>): Promise<void> {
  const openBlocks = document.querySelectorAll<HTMLElement>('details[open][data-path]')
  const openPaths = Array.from(openBlocks, (block) => block.dataset.path ?? '')
  const scrollTop = document.querySelector('.record')?.scrollTop ?? 0

  await redraw()
  for (const path of openPaths) await unfold(path)
  await nextTick()
  document.querySelector('.record')?.scrollTo(0, scrollTop)
}
