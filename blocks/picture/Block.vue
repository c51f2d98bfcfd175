<script setup lang="ts">
import type { DataOf } from '#vetrina/kit/app'
import type resolve from './resolve'

defineProps<{ block: DataOf<typeof resolve> }>()
</script>

<template>
  <figure
    class="mx-auto"
    :style="{ maxWidth: `${block.picture.responsiveImage?.width ?? block.picture.width}px` }"
  >
    <UiPicture :picture="block.picture" sizes="(min-width: 1024px) 66vw, 100vw" />
    <figcaption v-if="block.caption" class="caption">{{ block.caption }}</figcaption>
  </figure>
</template>
