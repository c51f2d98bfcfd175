<script setup lang="ts">
import type { DataOf } from '#vetrina/kit/app'
import type resolve from './resolve'

defineProps<{ block: DataOf<typeof resolve> }>()
</script>

<template>
  <UiLinkedDialog :label="block.label" class="-my-3">
    <ContentText v-if="block.body" :text="block.body" class="[&>.text-block]:my-5" />
    <ProductFactValues v-else :values="block.values" class="!justify-items-stretch" />
  </UiLinkedDialog>
</template>
