import type { ComputedRef, ShallowRef } from 'vue'
import type { SiteView } from '#vetrina/shared/site'
import type { FailureStatus, View, ViewFacts } from '#vetrina/shared/view'

declare module '#app' {
  interface PageMeta {
    /** Load `/api/views/<this page's path>` before showing the page; `useView` then returns it. */
    view?: boolean
  }
}

export interface PageState extends ViewFacts {
  path: string
  site: SiteView
  /** Absent after a failure. A page without a view has one made from its address. */
  view?: View
  failure?: FailureStatus
  /** Why a draft is missing. */
  draftNotice?: string
}

/** The current page's data. It changes together with the route. */
export function usePage(): ComputedRef<PageState> {
  const { data } = useNuxtApp().payload
  return computed(() => data.page as PageState)
}

export function useSite(): ComputedRef<SiteView> {
  const page = usePage()
  return computed(() => page.value.site)
}

/**
 * The view of the page that calls it. It follows the query, and stays put while the page is
 * leaving.
 */
export function useView<T extends View = View>(): ShallowRef<T> {
  const page = usePage()
  const { path } = page.value
  const view = shallowRef(page.value.view) as ShallowRef<T>
  watch(page, (next) => {
    if (next.path === path && next.view) view.value = next.view as T
  })
  return view
}
