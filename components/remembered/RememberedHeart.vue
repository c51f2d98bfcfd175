<script setup lang="ts">
import { productNumber } from '#vetrina/shared/remembered'

/** Saves a product to the wishlist. It needs no hydration: the wishlist's plugin takes it over. */
defineProps<{ product: { id: string; title: string }; labelled?: boolean }>()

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
    :class="{ 'flex min-h-11 items-center gap-2 text-sm hover:underline': labelled }"
  >
    <RememberedIcon />
    <template v-if="labelled">{{ t('wishlist.save') }}</template>
  </button>
</template>
