<script setup lang="ts">
/** Says that there is nothing here, and offers a way onward. */
withDefaults(defineProps<{ title: string; text?: string; to?: string; action?: string }>(), {
  to: '/collections/all',
})

const t = useT()
</script>

<template>
  <div class="px-6 py-16 text-center md:py-24">
    <p class="heading-md">{{ title }}</p>
    <p v-if="text" class="mt-3 text-muted">{{ text }}</p>
    <SiteLink :to="to" class="button button-primary mt-7">{{
      action ?? t('site.shopAll')
    }}</SiteLink>
  </div>
</template>
