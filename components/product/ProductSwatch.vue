<script setup lang="ts">
import { imageAtWidth } from '#vetrina/shared/image'
import type { Swatch } from '#vetrina/shared/product'

defineProps<{ swatch: Swatch }>()
</script>

<template>
  <span
    class="shrink-0 overflow-hidden rounded-full ring-1 ring-inset ring-[#0002]"
    :style="{ background: swatch.color ?? undefined }"
  >
    <img
      v-if="swatch.imageUrl"
      :src="imageAtWidth(swatch.imageUrl, 64)"
      alt=""
      loading="lazy"
      class="size-full object-cover"
    />
  </span>
</template>
