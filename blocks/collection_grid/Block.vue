<script setup lang="ts">
import type { DataOf } from '#vetrina/kit/app'
import type resolve from './resolve'

defineProps<{ block: DataOf<typeof resolve> }>()
</script>

<template>
  <div>
    <ContentHeading :text="block.heading" to="/collections" />
    <ul
      data-datocms-noindex
      class="grid grid-cols-2 gap-x-2 gap-y-7 c-md:gap-x-4 c-md:gap-y-10"
      :class="block.collections.length % 3 ? 'c-md:grid-cols-4' : 'c-md:grid-cols-3'"
    >
      <li v-for="collection in block.collections" :key="collection.id">
        <CollectionCard :collection="collection" />
      </li>
    </ul>
  </div>
</template>
