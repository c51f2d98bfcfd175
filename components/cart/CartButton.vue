<script setup lang="ts">
import { useCartStore } from '../../stores/cart'

const t = useT()
const cart = useCartStore()
// The server renders the header before a page can fill the store.
const isMounted = ref(false)
onMounted(() => (isMounted.value = true))
const count = computed(() => (isMounted.value ? cart.count : 0))
const label = computed(() =>
  count.value ? t('cart.withCount', { count: count.value }) : t('site.cart'),
)
</script>

<template>
  <SiteLink to="/cart" data-open-cart class="icon-button relative" :aria-label="label">
    <UiIcon name="bag" />
    <span
      v-if="count"
      class="absolute end-0.5 top-1 min-w-[1.125rem] rounded-full bg-ink px-1 text-center text-[0.6875rem] leading-[1.125rem] text-paper"
      >{{ count }}</span
    >
  </SiteLink>
</template>
