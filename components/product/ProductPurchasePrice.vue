<script setup lang="ts">
const { market } = useMarket()
const { pricing } = usePurchase()
</script>

<template>
  <div>
    <p class="min-h-7 text-lg" aria-live="polite">
      <ProductPrice v-if="pricing" :pricing="pricing" />
    </p>
    <p v-if="market.priceNote" class="text-[0.8125rem] text-muted">{{ market.priceNote }}</p>
  </div>
</template>
