<script setup lang="ts">
import type { ResultOf } from '#vetrina/kit/app'
import type fragment from './fragment'

defineProps<{ block: ResultOf<typeof fragment> }>()

const t = useT()
const { choice } = usePurchase()
</script>

<template>
  <p v-if="choice.variant?.sku" class="text-[0.8125rem] text-muted">
    {{ block.label || t('product.sku') }}: <bdi>{{ choice.variant.sku }}</bdi>
  </p>
</template>
