import { serverRenderedElement } from '#vetrina/internals/vue-hydration'

const INTERACTIVE = '[data-interactive]'

/**
 * True from hydration until `data` changes. A component that renders an empty element meanwhile
 * keeps the server's HTML in it, and spares the browser its children's script. Drafts are always
 * awake, and so is HTML that holds an interactive outlet or called `needsScript`.
 */
export function useIsAsleep(data: () => unknown, maySleep = true): Readonly<Ref<boolean>> {
  const element = serverRenderedElement()
  const isStaticHtml =
    element !== null && !element.matches(INTERACTIVE) && !element.querySelector(INTERACTIVE)
  const isAsleep = ref(maySleep && isStaticHtml && !useSite().value.preview)

  watch(data, (now, before) => {
    if (isAsleep.value && JSON.stringify(now) !== JSON.stringify(before)) isAsleep.value = false
  })
  return isAsleep
}
