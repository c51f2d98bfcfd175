import type { Ref } from 'vue'
import { followAvailability } from '#vetrina/components/product/follow-availability'
import type { Availability } from '#vetrina/shared/availability'

/**
 * One part of the chosen variant's availability, or null while it is unknown. It is read in the
 * browser after load, and is never more than ten seconds old.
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

  async function ask(variant: string, signal: AbortSignal): Promise<Availability[Part] | null> {
    const query = new URLSearchParams({ variant, part })
    const response = await fetch(api(`/api/shop/availability?${query}`), { signal })
    const body: Partial<Availability> = await response.json()
    return body[part] ?? null
  }

  onMounted(() => {
    watchEffect((onCleanup) => {
      const variant = variantId.value
      if (!variant) return
      const stop = followAvailability(
        (signal) => ask(variant, signal),
        (found) => (answer.value = found),
      )
      onCleanup(stop)
    })
  })
  return answer
}
