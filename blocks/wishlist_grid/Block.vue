<script setup lang="ts">
import type { ResultOf } from '#vetrina/kit/app'
import type fragment from './fragment'

defineProps<{ block: ResultOf<typeof fragment> }>()

const site = useSite()
</script>

<template>
  <div v-if="site.wishlist">
    <ContentHeading :text="block.heading" />
    <RememberedWishlist />
  </div>
  <ContentNothing v-else />
</template>
