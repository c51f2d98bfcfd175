<script setup lang="ts">
import type { ResultOf } from '#vetrina/kit/app'
import type fragment from './fragment'

defineProps<{ block: ResultOf<typeof fragment> }>()
</script>

<template>
  <div class="grid items-center gap-x-10 gap-y-8 c-md:grid-cols-2 c-lg:gap-x-24">
    <UiPicture
      v-if="block.picture"
      :picture="block.picture"
      sizes="(min-width: 768px) 50vw, 100vw"
      class="aspect-[5/4] c-md:aspect-square"
      :class="{ 'c-md:order-last': block.pictureSide === 'right' }"
      cover
    />
    <div class="max-w-lg">
      <h2 v-if="block.heading" class="heading-lg">{{ block.heading }}</h2>
      <p v-if="block.text" class="mt-5 whitespace-pre-line text-base text-muted">
        {{ block.text }}
      </p>
      <ul v-if="block.points.length" class="mt-7 border-t">
        <li
          v-for="(point, index) in block.points"
          :key="index"
          class="flex items-center gap-4 border-b py-4"
        >
          <ContentIcon :name="point.icon" />
          <span class="min-w-0">{{ point.text }}</span>
        </li>
      </ul>
    </div>
  </div>
</template>
