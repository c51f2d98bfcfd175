<script setup lang="ts">
import type { ProductCardData } from '#vetrina/kit/app'

defineProps<{ product: ProductCardData }>()
</script>

<template>
  <p v-if="product.metafields['custom.metal']" class="text-sm text-muted">
    {{ product.metafields['custom.metal'] }}
  </p>
  <RatingStars v-if="product.extras.rating" :rating="product.extras.rating" class="mt-1" />
</template>
