<script setup lang="ts">
import type { DataOf } from '#vetrina/kit/app'
import type resolve from './resolve'

defineProps<{ block: DataOf<typeof resolve> }>()

const t = useT()
const isPlaying = ref(false)
</script>

<template>
  <figure class="mx-auto max-w-5xl">
    <div class="relative aspect-video overflow-hidden rounded bg-tint">
      <template v-if="isPlaying">
        <iframe
          v-if="block.embedUrl"
          :src="block.embedUrl"
          :title="block.title"
          allow="autoplay; fullscreen; picture-in-picture"
          class="size-full"
        />
        <LazyContentMuxPlayer
          v-else
          :playback-id="block.muxPlaybackId"
          :file-url="block.fileUrl"
          :title="block.title"
        />
      </template>
      <a
        v-else
        :href="block.fileUrl"
        data-reload
        class="group absolute inset-0 flex items-center justify-center"
        :aria-label="`${t('product.play')}: ${block.title}`"
        @click.exact.prevent="isPlaying = true"
      >
        <UiPicture
          v-if="block.poster"
          :picture="block.poster"
          sizes="(min-width: 1024px) 64rem, 100vw"
          class="absolute inset-0"
          cover
        />
        <span
          data-scheme="light"
          class="relative flex size-16 items-center justify-center rounded-full transition-transform group-hover:scale-105"
          ><UiIcon name="play" class="size-6 fill-current"
        /></span>
      </a>
    </div>
    <figcaption v-if="block.caption" class="caption">{{ block.caption }}</figcaption>
  </figure>
</template>
