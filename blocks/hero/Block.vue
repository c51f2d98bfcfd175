<script setup lang="ts">
import type { DataOf } from '#vetrina/server/lib/views/define-block'
import type resolve from './resolve'

defineProps<{ block: DataOf<typeof resolve> }>()

const isLeading = useIsLeading()
</script>

<template>
  <div
    :class="
      block.bleed
        ? 'relative grid min-h-[78svh] md:min-h-[min(78svh,54rem)] md:items-center'
        : ['grid items-center gap-x-16 gap-y-8', { 'c-md:grid-cols-2': block.picture }]
    "
  >
    <UiPicture
      v-if="block.picture"
      :picture="block.picture"
      :phone="block.phonePicture"
      :sizes="block.bleed ? '100vw' : '(min-width: 768px) 50vw, 100vw'"
      :class="block.bleed ? 'absolute inset-0' : 'aspect-[5/4] c-md:order-last c-md:aspect-square'"
      cover
    />
    <div
      v-if="block.bleed"
      class="pointer-events-none absolute inset-0 bg-gradient-to-b from-paper to-transparent to-60% opacity-60 md:bg-gradient-to-r"
    />
    <div :class="{ 'page-width relative py-12': block.bleed }">
      <div class="max-w-xl" :class="{ 'md:w-[44%]': block.bleed }">
        <p v-if="block.eyebrow" class="eyebrow mb-4">{{ block.eyebrow }}</p>
        <component :is="isLeading ? 'h1' : 'h2'" v-if="block.heading" class="heading-xl">{{
          block.heading
        }}</component>
        <p v-if="block.text" class="mt-5 max-w-md whitespace-pre-line text-base md:text-lg">
          {{ block.text }}
        </p>
        <SiteOutlet name="block-hero" :block="block" />
        <ContentButtons :buttons="block.buttons" class="mt-8" />
      </div>
    </div>
  </div>
</template>
