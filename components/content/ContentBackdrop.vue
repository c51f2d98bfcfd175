<script setup lang="ts">
import type { Backdrop } from '#vetrina/shared/content'

/** Fills the section around it. It is decoration, so it has no text for screen readers. */
const props = defineProps<{ backdrop: Backdrop }>()

const site = useSite()
const picture = computed(() => {
  const { picture } = props.backdrop
  // In a draft, the alt text carries the marker that opens the picture's field.
  return site.value.preview ? picture : { ...picture, alt: '' }
})
</script>

<template>
  <UiPicture :picture="picture" sizes="100vw" class="absolute inset-0 -z-20 !rounded-none" cover />
  <LazyContentLoopingVideo v-if="backdrop.video" :video="backdrop.video" behind />
  <div class="section-veil absolute inset-0 -z-10" />
</template>
