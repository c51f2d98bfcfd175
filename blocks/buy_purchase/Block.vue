<script setup lang="ts">
import type { ResultOf } from '#vetrina/kit/app'
import type fragment from './fragment'

defineProps<{ block: ResultOf<typeof fragment> }>()
</script>

<template>
  <ProductBuyForm :shop-pay="!block.hideShopPay" data-datocms-noindex />
</template>
