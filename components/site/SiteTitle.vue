<script setup lang="ts">
import type { SiteLinkData } from '#vetrina/shared/site'

/** The top of a page that has no hero. */
defineProps<{ title: string; trail?: SiteLinkData[]; narrow?: boolean }>()
</script>

<template>
  <div class="page-width pt-6 md:pt-10">
    <div :class="{ 'mx-auto max-w-reading': narrow }">
      <SiteBreadcrumbs v-if="trail?.length" :trail="trail" />
      <h1 class="heading-xl mt-4">{{ title }}</h1>
      <slot />
    </div>
  </div>
</template>
