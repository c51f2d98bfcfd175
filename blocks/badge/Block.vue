<script setup lang="ts">
import type { ResultOf } from '#vetrina/kit/app'
import type fragment from './fragment'

defineProps<{ block: ResultOf<typeof fragment> }>()
</script>

<template>
  <span
    class="mx-0.5 inline-block max-w-full rounded border px-2 py-px align-[0.1em] text-xs font-medium"
    :class="block.tone === 'accent' ? 'border-accent bg-accent text-on-accent' : 'border-ink'"
    >{{ block.label }}</span
  >
</template>
