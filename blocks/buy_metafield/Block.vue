<script setup lang="ts">
import type { DataOf } from '#vetrina/kit/app'
import type resolve from './resolve'

const props = defineProps<{ block: DataOf<typeof resolve> }>()

// It would otherwise be blank while its script loads, at the first change of variant.
if (props.block.owner === 'variant') needsScript()
</script>

<template>
  <div class="flex flex-wrap gap-x-1.5 gap-y-1 text-sm">
    <p v-if="block.label" class="text-muted">{{ block.label }}:</p>
    <ProductFactValues :values="block.values" />
  </div>
</template>
