<script setup lang="ts">
/** A section's heading, with a link to more of the same. */
defineProps<{ text: string | null | undefined; to?: string }>()

const t = useT()
</script>

<template>
  <div v-if="text" class="mb-6 flex flex-wrap items-baseline justify-between gap-x-6 md:mb-8">
    <h2 class="heading-lg">{{ text }}</h2>
    <SiteLink v-if="to" :to="to" data-datocms-noindex class="text-link py-2 text-sm">{{
      t('site.viewAll')
    }}</SiteLink>
  </div>
</template>
