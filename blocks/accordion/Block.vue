<script setup lang="ts">
import type { DataOf } from '#vetrina/kit/app'
import type resolve from './resolve'

defineProps<{ block: DataOf<typeof resolve> }>()
</script>

<template>
  <div class="mx-auto max-w-reading">
    <ContentHeading :text="block.heading" />
    <div class="border-t">
      <UiFold v-for="(row, index) in block.rows" :key="index" :title="row.title">
        <ContentText :text="row.body" class="text-muted" />
      </UiFold>
    </div>
  </div>
</template>
