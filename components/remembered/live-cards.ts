import type { Ref } from 'vue'
import type { ProductCardData } from '#vetrina/shared/product'
import { MAX_CARDS_ASKED, productNumber } from '#vetrina/shared/remembered'

export interface LiveCards {
  cards: Readonly<Ref<ProductCardData[]>>
  /** The products that Shopify does not show in this market, or no longer has. */
  unavailable: Readonly<Ref<string[]>>
  isLoading: Readonly<Ref<boolean>>
  hasFailed: Readonly<Ref<boolean>>
  retry: () => Promise<void>
}

/** Today's cards for remembered products, in their order. Each is asked for once. */
export function useLiveCards(numbers: Readonly<Ref<string[]>>): LiveCards {
  const { api } = useMarket()
  /** Null for a product that the answer left out. */
  const answers = shallowReactive(new Map<string, ProductCardData | null>())
  const inFlight = shallowReactive(new Set<string>())

  async function loadBatch(batch: string[]): Promise<void> {
    for (const number of batch) inFlight.add(number)
    const body = await getJson<{ products: ProductCardData[] }>(
      api(`/api/shop/cards?ids=${batch.join()}`),
    )
    for (const number of batch) {
      inFlight.delete(number)
      if (!body) continue
      answers.set(number, body.products.find(({ id }) => productNumber(id) === number) ?? null)
    }
  }

  const unanswered = computed(() => numbers.value.filter((number) => !answers.has(number)))

  async function load(): Promise<void> {
    // Sorted, so that the same products in another order are one entry in the server's cache.
    const wanted = unanswered.value.filter((number) => !inFlight.has(number)).sort()
    const batches: string[][] = []
    while (wanted.length) batches.push(wanted.splice(0, MAX_CARDS_ASKED))
    await Promise.all(batches.map(loadBatch))
  }
  watch(numbers, load, { immediate: true })

  return {
    cards: computed(() => numbers.value.flatMap((number) => answers.get(number) ?? [])),
    unavailable: computed(() => numbers.value.filter((number) => answers.get(number) === null)),
    isLoading: computed(() => inFlight.size > 0),
    hasFailed: computed(() => !inFlight.size && unanswered.value.length > 0),
    retry: load,
  }
}
