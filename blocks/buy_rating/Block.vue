<script setup lang="ts">
import type { DataOf } from '#vetrina/kit/app'
import type resolve from './resolve'

defineProps<{ block: DataOf<typeof resolve> }>()
</script>

<template>
  <p class="-mt-3 flex text-sm" data-datocms-noindex>
    <SiteLink v-if="block.to" :to="block.to" class="-my-2.5 flex py-2.5 hover:opacity-70"
      ><ProductRating :rating="block.rating"
    /></SiteLink>
    <ProductRating v-else :rating="block.rating" />
  </p>
</template>
