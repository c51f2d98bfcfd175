<script setup lang="ts">
/** A section's heading, with a link to more of the same. */
defineProps<{ text: string | null | undefined; to?: string }>()

const t = useT()
</script>

<template>
  <div v-if="text" class="mb-6 flex items-baseline justify-between gap-6 md:mb-8">
    <h2 class="heading-lg">{{ text }}</h2>
    <SiteLink v-if="to" :to="to" class="text-link shrink-0 py-2 text-sm">{{
      t('site.viewAll')
    }}</SiteLink>
  </div>
</template>
