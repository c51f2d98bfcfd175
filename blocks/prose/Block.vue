<script setup lang="ts">
import type { DataOf } from '#vetrina/kit/app'
import type resolve from './resolve'

defineProps<{ block: DataOf<typeof resolve> }>()
</script>

<template>
  <ContentText :text="block.body" class="mx-auto max-w-reading md:text-[1.0625rem]" />
</template>
