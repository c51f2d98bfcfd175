<script setup lang="ts">
import type { DataOf } from '#vetrina/kit/app'
import type resolve from './resolve'

const props = defineProps<{ block: DataOf<typeof resolve> }>()

const purchase = props.block.owner === 'variant' ? usePurchase() : undefined
/** A chosen variant is shown before the server has sent its metafields. */
const isOutdated = computed(() => purchase?.choice.value.variant?.id !== props.block.variantId)
</script>

<template>
  <div class="flex flex-wrap gap-x-1.5 gap-y-1 text-sm" :class="{ invisible: isOutdated }">
    <p v-if="block.label" class="text-muted">{{ block.label }}:</p>
    <ProductFactValues :values="block.values" />
  </div>
</template>
