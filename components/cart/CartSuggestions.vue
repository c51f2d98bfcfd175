<script setup lang="ts">
import {
  isInCart,
  suggestionSeeds,
  SUGGESTIONS_SHOWN,
  suggestionsToShow,
} from '#vetrina/shared/cart-offers'
import type { CartSuggestion } from '#vetrina/shared/cart-offers'
import { useCartStore } from '../../stores/cart'

/** `initial` are those that came with the cart page. */
const props = defineProps<{ initial?: CartSuggestion[] }>()

const t = useT()
const { api } = useMarket()
const site = useSite()
const store = useCartStore()
const headingId = useId()

/** Later ones join the end, so that nothing moves under the shopper's finger. */
const candidates = shallowRef(props.initial ?? [])
const shown = computed(() => suggestionsToShow(candidates.value, store.lines))
const asked = new Set<string>()

async function topUp(): Promise<void> {
  const isSettled = !store.isBusy && !store.isUnreachable
  if (!site.value.suggestsInCart || !isSettled || shown.value.length >= SUGGESTIONS_SHOWN) return
  const ids = suggestionSeeds(store.lines).join()
  if (asked.has(ids)) return

  asked.add(ids)
  const body = await getJson<{ suggestions: CartSuggestion[] }>(
    api(`/api/shop/cart-suggestions?ids=${ids}`),
  )
  if (body) candidates.value = [...candidates.value, ...body.suggestions]
  else asked.delete(ids)
}

// A product that the shopper removes again, or that Shopify refuses, does not come back.
watch(
  () => store.lines,
  (lines) => {
    candidates.value = candidates.value.filter((candidate) => !isInCart(candidate, lines))
  },
)

onMounted(() => watch([() => store.cart, () => store.isBusy], topUp, { immediate: true }))
</script>

<template>
  <section v-if="shown.length && !store.isUnreachable" :aria-labelledby="headingId" class="py-5">
    <h2 :id="headingId" class="eyebrow text-muted">{{ t('cart.suggestions') }}</h2>
    <ul class="mt-3 grid gap-3">
      <CartSuggestedItem
        v-for="suggestion in shown"
        :key="suggestion.productId"
        :suggestion="suggestion"
      />
    </ul>
  </section>
</template>
