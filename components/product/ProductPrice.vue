<script setup lang="ts">
import type { Pricing } from '#vetrina/shared/product'

/** Takes a card, a variant or a selling plan. */
const props = defineProps<{ pricing: Pricing & { priceVaries?: boolean } }>()

const t = useT()
const { money } = useMarket()

const priceText = computed(() => {
  const price = money(props.pricing.price)
  return props.pricing.priceVaries ? t('product.from', { price }) : price
})
</script>

<template>
  <span class="inline-flex max-w-full flex-wrap items-baseline gap-x-2">
    <span v-if="pricing.compareAtPrice" class="sr-only">{{ t('product.salePrice') }}</span>
    <span>{{ priceText }}</span>
    <template v-if="pricing.compareAtPrice">
      <span class="sr-only">{{ t('product.regularPrice') }}</span>
      <s class="text-muted">{{ money(pricing.compareAtPrice) }}</s>
    </template>
    <span v-if="pricing.unitPrice" class="text-xs text-muted"
      >{{ money(pricing.unitPrice.price) }} / {{ pricing.unitPrice.per }}</span
    >
  </span>
</template>
