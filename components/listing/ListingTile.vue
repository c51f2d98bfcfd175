<script setup lang="ts">
import type { PromoTile } from '#vetrina/shared/collection'

/** A promotion among the cards. Its text is never over its picture. Needs no hydration. */
const props = defineProps<{ tile: PromoTile }>()

const site = useSite()
const sizes = computed(() =>
  props.tile.isWide ? '(min-width: 1024px) 55vw, 100vw' : '(min-width: 1024px) 25vw, 50vw',
)
</script>

<template>
  <div
    :data-scheme="tile.scheme"
    :data-datocms-content-link-group="site.preview ? '' : undefined"
    class="group/tile relative flex h-full flex-col justify-end overflow-hidden rounded"
  >
    <div v-if="tile.picture" class="relative grow" :class="tile.isWide ? 'min-h-52' : 'min-h-28'">
      <UiPicture
        :picture="tile.picture"
        :sizes="sizes"
        :data-datocms-content-link-boundary="site.preview ? '' : undefined"
        class="absolute inset-0 !rounded-none"
        cover
      />
    </div>
    <div class="p-4 c-md:p-6">
      <h3 :class="tile.picture ? 'heading-sm' : 'heading-sm c-md:heading-md'">
        <SiteLink v-if="tile.to" :to="tile.to" class="after:absolute after:inset-0">{{
          tile.heading
        }}</SiteLink>
        <template v-else>{{ tile.heading }}</template>
      </h3>
      <p v-if="tile.text" class="mt-2 max-w-md whitespace-pre-line text-sm text-muted">
        {{ tile.text }}
      </p>
      <p
        v-if="tile.to && tile.linkLabel"
        class="text-link mt-3 text-sm font-medium group-hover/tile:no-underline"
      >
        {{ tile.linkLabel }}
      </p>
    </div>
  </div>
</template>
