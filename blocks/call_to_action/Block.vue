<script setup lang="ts">
import type { DataOf } from '#vetrina/kit/app'
import type resolve from './resolve'

defineProps<{ block: DataOf<typeof resolve> }>()
</script>

<template>
  <div class="mx-auto max-w-2xl text-center">
    <h2 v-if="block.heading" class="heading-md c-md:heading-lg">{{ block.heading }}</h2>
    <p v-if="block.text" class="mx-auto mt-4 max-w-lg whitespace-pre-line text-base text-muted">
      {{ block.text }}
    </p>
    <ContentButtons :buttons="block.buttons" class="mt-7 justify-center" />
  </div>
</template>
