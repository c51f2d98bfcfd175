<script setup lang="ts">
import type { DataOf } from '#vetrina/kit/app'
import type resolve from './resolve'

defineProps<{ block: DataOf<typeof resolve> }>()
</script>

<template>
  <div class="folds text-sm">
    <UiFold
      v-for="(row, index) in block.rows"
      :key="index"
      :title="row.title"
      :open="row.startsOpen || undefined"
    >
      <ContentText v-if="row.body" :text="row.body" class="text-sm text-muted" />
      <ProductFactValues v-else :values="row.values" class="text-muted" />
    </UiFold>
  </div>
</template>
