<script setup lang="ts">
import type { BlockData } from '#vetrina/kit/app'

defineProps<{ block: BlockData<'hero'> }>()
</script>

<template>
  <p v-if="block.smallPrint" class="mt-5 text-xs">{{ block.smallPrint }}</p>
</template>
