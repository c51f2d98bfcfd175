<script setup lang="ts">
import type { DataOf } from '#vetrina/kit/app'
import type resolve from './resolve'

defineProps<{ block: DataOf<typeof resolve> }>()

const STYLES: Record<string, string> = {
  plain: 'text-[0.9375rem]',
  quiet: 'text-[0.8125rem] text-muted',
  panel: 'rounded bg-tint px-4 py-3 text-sm',
}
</script>

<template>
  <ContentText :text="block.body" :class="STYLES[block.style ?? ''] ?? STYLES.plain" />
</template>
