<script setup lang="ts">
import type { Title } from './resolve'

defineProps<{ block: Title }>()
</script>

<template>
  <div>
    <p v-if="block.vendor" class="mb-1 pt-2 text-sm font-medium">{{ block.vendor }}</p>
    <component :is="block.isSample ? 'p' : 'h1'" class="heading-lg">{{ block.title }}</component>
    <p v-if="block.subtitle" class="mt-2 text-muted">{{ block.subtitle }}</p>
  </div>
</template>
