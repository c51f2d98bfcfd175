<script setup lang="ts">
import type { collectionsView } from '#vetrina/server/lib/views/collection'

definePageMeta({ view: true })

const t = useT()
const view = useView<Awaited<ReturnType<typeof collectionsView>>>()
</script>

<template>
  <div class="pb-section">
    <SiteTitle :title="t('collection.index')" />
    <ul
      v-if="view.collections.length"
      class="page-width mt-8 grid grid-cols-2 gap-x-2 gap-y-7 md:mt-12 md:grid-cols-3 md:gap-x-4 md:gap-y-12"
    >
      <li v-for="(collection, index) in view.collections" :key="collection.id">
        <CollectionCard :collection="collection" :priority="index < 3" />
      </li>
    </ul>
    <UiEmpty v-else :title="t('collection.none')" :text="t('collection.noneText')" />
  </div>
</template>
