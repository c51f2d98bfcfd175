import type { LoadedPage } from '#vetrina/shared/collection'

/** The pages that "Load more" has added to the current route's list. */
export function useMorePages(): Ref<LoadedPage[]> {
  return useState('more-pages', () => shallowRef<LoadedPage[]>([]))
}
