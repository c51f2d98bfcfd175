<script setup lang="ts">
import type { Backdrop } from '#vetrina/shared/content'

/** Fills the section around it. It is decoration, so it has no text for screen readers. */
defineProps<{ backdrop: Backdrop }>()
</script>

<template>
  <UiPicture
    :picture="{ ...backdrop.picture, alt: '' }"
    sizes="100vw"
    class="absolute inset-0 -z-20 !rounded-none"
    cover
  />
  <LazyContentLoopingVideo v-if="backdrop.video" :video="backdrop.video" behind />
  <div class="section-veil absolute inset-0 -z-10" />
</template>
