<script setup lang="ts">
import type { CollectionView } from '#vetrina/server/lib/views/collection'

definePageMeta({ view: true })

const t = useT()
const view = useView<CollectionView>()
</script>

<template>
  <div>
    <SiteTitle :title="view.title" :trail="view.trail">
      <!-- eslint-disable vue/no-v-html -- sanitized on the server -->
      <div
        v-if="view.descriptionHtml"
        class="rich-text mt-4 max-w-xl text-muted"
        v-html="view.descriptionHtml"
      />
      <!-- eslint-enable vue/no-v-html -->
      <SiteOutlet name="collection" :view="view" />
    </SiteTitle>
    <div v-if="view.sectionsAbove" class="mt-6 md:mt-10">
      <ContentSections :sections="view.sectionsAbove" />
    </div>
    <ListingResults
      v-if="view.listing.products.length || view.listing.applied.length"
      :listing="view.listing"
      :path="view.trail.at(-1)!.to"
      class="pb-section"
    />
    <UiEmpty v-else :title="t('collection.empty')" :text="t('collection.emptyText')" />
    <ContentSections :sections="view.sections" />
  </div>
</template>
