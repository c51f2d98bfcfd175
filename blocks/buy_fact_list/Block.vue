<script setup lang="ts">
import type { DataOf } from '#vetrina/kit/app'
import type resolve from './resolve'

defineProps<{ block: DataOf<typeof resolve> }>()
</script>

<template>
  <ProductFacts :facts="block.facts" class="folds" />
</template>
