/** Whether a page, or another state of this page, has been asked for and is not shown yet. */
export function useIsNavigating(): Readonly<Ref<boolean>> {
  const loads = useState('page-loads', () => 0)
  return computed(() => loads.value > 0)
}
