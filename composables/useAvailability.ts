import type { Ref } from 'vue'
import type { Availability } from '#vetrina/shared/availability'

/**
 * One part of the chosen variant's availability, or null while it is unknown. It is read in the
 * browser: after load, for each variant, and whenever the shopper comes back to the page.
 */
export function useAvailability<Part extends keyof Availability>(
  part: Part,
): Readonly<Ref<Availability[Part] | null>> {
  const { api } = useMarket()
  const { choice } = usePurchase()
  const answer: Ref<Availability[Part] | null> = shallowRef(null)
  const variantId = computed(() => {
    const { variant } = choice.value
    return variant?.available ? variant.id : undefined
  })
  let request: AbortController | undefined

  async function ask(variant: string, signal: AbortSignal): Promise<Availability[Part] | null> {
    const query = new URLSearchParams({ variant, part })
    const response = await fetch(api(`/api/shop/availability?${query}`), { signal })
    const body: Partial<Availability> = await response.json()
    return body[part] ?? null
  }

  async function read(): Promise<void> {
    request?.abort()
    answer.value = null
    if (!variantId.value || document.hidden) return

    request = new AbortController()
    const { signal } = request
    const found = await ask(variantId.value, signal).catch(() => null)
    if (!signal.aborted) answer.value = found
  }

  watch(variantId, read)
  onMounted(() => {
    document.addEventListener('visibilitychange', read)
    void read()
  })
  onUnmounted(() => {
    document.removeEventListener('visibilitychange', read)
    request?.abort()
  })
  return answer
}
