<script setup lang="ts">
import type { DataOf } from '#vetrina/kit/app'
import type resolve from './resolve'

defineProps<{ block: DataOf<typeof resolve> }>()

const t = useT()
const stock = useAvailability('stock')
</script>

<template>
  <ProductLateLine>
    <p v-if="stock && stock <= block.threshold" class="text-accent" data-one-line>
      {{ t('purchase.lowStock', { count: stock }) }}
    </p>
  </ProductLateLine>
</template>
