<script setup lang="ts">
import type { DataOf } from '#vetrina/kit/app'
import type resolve from './resolve'

defineProps<{ block: DataOf<typeof resolve> }>()
</script>

<template>
  <div :class="{ 'folds text-sm': block.foldTitle }">
    <!-- eslint-disable vue/no-v-html -- sanitized on the server -->
    <UiFold v-if="block.foldTitle" :title="block.foldTitle"
      ><div class="rich-text text-sm" v-html="block.html"
    /></UiFold>
    <div v-else class="rich-text text-[0.9375rem]" v-html="block.html" />
  </div>
</template>
