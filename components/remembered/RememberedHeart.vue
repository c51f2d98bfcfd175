<script setup lang="ts">
import { productNumber } from '#vetrina/shared/remembered'

/** Saves a product to the wishlist. It needs no hydration: the wishlist's plugin takes it over. */
defineProps<{ product: { id: string; title: string } }>()

const t = useT()
const site = useSite()
</script>

<template>
  <button
    v-if="site.wishlist"
    type="button"
    :data-wishlist="productNumber(product.id)"
    aria-pressed="false"
    :aria-label="`${t('wishlist.save')}: ${product.title}`"
    class="needs-script group/heart"
  >
    <RememberedIcon />
    <slot />
  </button>
</template>
