<script setup lang="ts">
import type { DataOf } from '#vetrina/kit/app'
import type resolve from './resolve'

defineProps<{ block: DataOf<typeof resolve> }>()
</script>

<template>
  <div>
    <ContentHeading :text="block.heading" />
    <div
      class="grid grid-cols-2 gap-x-2 gap-y-6 c-md:gap-x-4"
      :class="{
        'c-md:grid-cols-3': block.items.length % 3 === 0,
        'c-lg:grid-cols-4': block.items.length % 4 === 0,
      }"
    >
      <figure v-for="(item, index) in block.items" :key="index">
        <UiPicture
          :picture="item.picture"
          sizes="(min-width: 768px) 40vw, 60vw"
          class="aspect-[4/5]"
          cover
        />
        <figcaption v-if="item.caption" class="caption">{{ item.caption }}</figcaption>
      </figure>
    </div>
  </div>
</template>
