<script setup lang="ts">
import type { DataOf } from '#vetrina/kit/app'
import type resolve from './resolve'

defineProps<{ block: DataOf<typeof resolve> }>()
</script>

<template>
  <div>
    <ContentHeading :text="block.heading" to="/journal" />
    <JournalGrid :articles="block.articles" />
  </div>
</template>
