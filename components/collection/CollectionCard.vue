<script setup lang="ts">
import type { CollectionSummary } from '#vetrina/shared/collection'
import { collectionPath } from '#vetrina/shared/paths'

withDefaults(defineProps<{ collection: CollectionSummary; sizes?: string; priority?: boolean }>(), {
  sizes: '(min-width: 768px) 33vw, 50vw',
})
</script>

<template>
  <SiteLink :to="collectionPath(collection.handle)" class="group/card block">
    <div class="aspect-square overflow-hidden rounded bg-tint">
      <UiShopImage
        v-if="collection.image"
        :image="collection.image"
        alt=""
        :sizes="sizes"
        :priority="priority"
        class="size-full object-cover transition-transform duration-500 group-hover/card:scale-[1.03]"
      />
    </div>
    <span class="heading-sm mt-3 block">{{ collection.title }}</span>
  </SiteLink>
</template>
