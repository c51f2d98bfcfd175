<script setup lang="ts">
import { imageAtWidth } from '#vetrina/shared/image'
import type { ProductMedia } from '#vetrina/shared/product'

/** A video in the gallery. One from another site loads nothing until it is started. */
defineProps<{ item: Exclude<ProductMedia, { kind: 'image' }>; title: string; sizes: string }>()

const t = useT()
const isPlaying = ref(false)
</script>

<template>
  <video
    v-if="item.kind === 'video'"
    controls
    playsinline
    preload="none"
    :poster="item.image ? imageAtWidth(item.image.url, 720) : undefined"
    :aria-label="item.alt || t('product.video', { title })"
    class="size-full object-cover"
  >
    <source
      v-for="source in item.sources"
      :key="source.url"
      :src="source.url"
      :type="source.mimeType"
    />
  </video>
  <iframe
    v-else-if="isPlaying"
    :src="item.embedUrl"
    :title="item.alt || t('product.video', { title })"
    allow="autoplay; fullscreen"
    class="size-full"
  />
  <a
    v-else
    :href="item.pageUrl"
    class="relative flex size-full items-center justify-center"
    :aria-label="t('product.play')"
    @click.exact.prevent="isPlaying = true"
  >
    <UiShopImage
      v-if="item.image"
      :image="item.image"
      alt=""
      :sizes="sizes"
      class="absolute inset-0 size-full object-cover"
    />
    <UiIcon name="play" class="relative size-14 rounded-full bg-paper p-4" />
  </a>
</template>
