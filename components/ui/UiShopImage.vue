<script setup lang="ts">
import { imageAtWidth } from '#vetrina/shared/image'
import type { ShopImage } from '#vetrina/shared/image'

/** `priority` is for the first screen. An empty `alt` marks a picture beside its own caption. */
const props = defineProps<{ image: ShopImage; sizes: string; alt?: string; priority?: boolean }>()

const WIDTHS = [160, 360, 540, 720, 1080, 1440, 2000]

const srcset = computed(() => {
  const largest = props.image.width ?? Infinity
  const widths = new Set(WIDTHS.map((width) => Math.min(width, largest)))
  return [...widths].map((width) => `${imageAtWidth(props.image.url, width)} ${width}w`).join(', ')
})
</script>

<template>
  <img
    :loading="priority ? 'eager' : 'lazy'"
    :fetchpriority="priority ? 'high' : undefined"
    :sizes="sizes"
    :srcset="srcset"
    :src="imageAtWidth(image.url, 720)"
    :alt="alt ?? image.alt ?? ''"
    :width="image.width ?? undefined"
    :height="image.height ?? undefined"
    decoding="async"
  />
</template>
