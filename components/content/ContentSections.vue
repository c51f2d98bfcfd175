<script setup lang="ts">
import type { Block } from '#vetrina/shared/content'

/** `leading` means that the first of them is on the page's first screen. */
defineProps<{ sections: Block[]; leading?: boolean }>()
</script>

<template>
  <ContentSection
    v-for="(block, index) in sections"
    :key="block.key ?? block.id"
    :block="block"
    :leading="leading && index === 0"
  />
</template>
