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
      h('details', { open: isOpen.value, onToggle }, [
        h('summary', slots.title?.()),
        isOpen.value ? slots.default?.() : null,
      ])
  },
})

/** Opens the blocks at a path, or the fieldset that holds the field there. */
async function unfold(path: string): Promise<void> {
  const quoted = `"${CSS.escape(path)}"`
  const selector = `details[data-path=${quoted}], details[data-holds~=${quoted}]`
  for (const fold of document.querySelectorAll<HTMLDetailsElement>(selector)) {
    fold.open = true
    // The browser's own event comes later than the next tick.
    fold.dispatchEvent(new Event('toggle'))
  }
  await nextTick()
}

/**
 * Focuses a field, or the nearest thing above it that exists. A block's form is drawn only once it
 * is open, so this goes level by level.
 */
export async function revealField(path: string): Promise<void> {
  await nextTick()
  const keys = path.split('.')
  let found: HTMLElement | undefined
  for (let depth = 1; depth <= keys.length; depth++) {
    const pathSoFar = keys.slice(0, depth).join('.')
    await unfold(pathSoFar)
    found = document.querySelector<HTMLElement>(`[data-path="${CSS.escape(pathSoFar)}"]`) ?? found
  }
  const control = found?.querySelector<HTMLElement>(
    'input, textarea, select, summary, iframe, .text',
  )
  control?.focus({ preventScroll: true })
  found?.scrollIntoView({ block: found.offsetHeight > innerHeight / 2 ? 'start' : 'center' })
}
