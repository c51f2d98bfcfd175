/**
 * True from hydration until `data` changes. A component that renders an empty element meanwhile keeps the
 * server's HTML in it, and spares the browser its children's script. Drafts are always awake.
 */
export function useIsAsleep(data: () => unknown, maySleep = true): Readonly<Ref<boolean>> {
  const isAsleep = ref(maySleep && !!getCurrentInstance()!.vnode.el && !useSite().value.preview)
  watch(data, (now, before) => (isAsleep.value &&= JSON.stringify(now) === JSON.stringify(before)))
  return isAsleep
}
