/** Whether any of an element is in the viewport. True until that is known, and without an element. */
export function useIsInView(element: () => Element | null): Readonly<Ref<boolean>> {
  const isInView = ref(true)

  watch(element, (observed, _previous, onCleanup) => {
    if (!observed) return
    const observer = new IntersectionObserver((entries) => {
      for (const entry of entries) isInView.value = entry.isIntersecting
    })
    observer.observe(observed)
    onCleanup(() => observer.disconnect())
  })
  return isInView
}
