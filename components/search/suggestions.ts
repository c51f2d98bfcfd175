import { shallowRef, watch } from 'vue'
import type { Ref } from 'vue'
import { collectionPath, productPath } from '#vetrina/shared/paths'
import type { ProductCardData } from '#vetrina/shared/product'
import { searchPath } from '#vetrina/shared/search'
import type { AllSuggestions } from '#vetrina/shared/search'

const PAUSE_MS = 150

export interface Suggestion {
  kind: 'product' | 'collection' | 'article' | 'page' | 'query'
  title: string
  to: string
  product?: ProductCardData
}

function inOneList({ products, collections, content = [], queries }: AllSuggestions): Suggestion[] {
  return [
    ...products.map((product): Suggestion => {
      return { kind: 'product', title: product.title, to: productPath(product.handle), product }
    }),
    ...collections.map(({ title, handle }): Suggestion => {
      return { kind: 'collection', title, to: collectionPath(handle) }
    }),
    ...content,
    ...queries.map((title): Suggestion => ({ kind: 'query', title, to: searchPath(title) })),
  ]
}

/** The option after an arrow key. Past either end comes the field itself, which is no option. */
export function nextActive(
  active: number | undefined,
  step: 1 | -1,
  count: number,
): number | undefined {
  const start = step > 0 ? 0 : count - 1
  const next = active === undefined ? start : active + step
  return next >= 0 && next < count ? next : undefined
}

/** Undefined while nothing is typed, and after a failure, when Enter still searches. */
export function useSuggestions(terms: Readonly<Ref<string>>): Ref<Suggestion[] | undefined> {
  const { api } = useMarket()
  const suggestions = shallowRef<Suggestion[]>()

  async function ask(typed: string, signal: AbortSignal): Promise<Suggestion[] | undefined> {
    if (!typed) return undefined
    const url = api(`/api/shop/suggestions?q=${encodeURIComponent(typed)}`)
    const response = await fetch(url, { signal })
    return response.ok ? inOneList(await response.json()) : undefined
  }

  watch(terms, (typed, _previous, onCleanup) => {
    const request = new AbortController()
    const timer = setTimeout(async () => {
      const found = await ask(typed, request.signal).catch(() => undefined)
      if (!request.signal.aborted) suggestions.value = found
    }, PAUSE_MS)

    onCleanup(() => {
      clearTimeout(timer)
      request.abort()
    })
  })
  return suggestions
}
