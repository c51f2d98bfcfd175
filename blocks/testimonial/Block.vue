<script setup lang="ts">
import type { DataOf } from '#vetrina/kit/app'
import type resolve from './resolve'

defineProps<{ block: DataOf<typeof resolve> }>()
</script>

<template>
  <figure class="mx-auto max-w-3xl text-center">
    <blockquote
      class="heading-sm before:content-[open-quote] after:content-[close-quote] c-sm:heading-md"
    >
      {{ block.quote }}
    </blockquote>
    <figcaption class="mt-6 flex items-center justify-center gap-3 text-sm">
      <UiPicture
        v-if="block.portrait"
        :picture="block.portrait"
        sizes="6rem"
        class="size-12 shrink-0 !rounded-full"
        cover
      />
      <span class="min-w-0" :class="{ 'text-start': block.portrait }">
        <span class="block font-medium">{{ block.name }}</span>
        <span class="block text-muted">{{ block.role }}</span>
      </span>
    </figcaption>
  </figure>
</template>
