<script setup lang="ts">
import type { ResultOf } from '#vetrina/kit/app'
import type fragment from './fragment'

defineProps<{ block: ResultOf<typeof fragment> }>()
</script>

<template>
  <RememberedRecent :heading="block.heading" :limit="block.limit ?? 4" />
</template>
