<script setup lang="ts">
const t = useT()
const isOpen = ref(false)
</script>

<template>
  <SiteLink
    to="/search"
    class="icon-button"
    :aria-label="t('site.search')"
    aria-haspopup="dialog"
    @click.exact.prevent="isOpen = true"
  >
    <UiIcon name="search" />
  </SiteLink>
  <LazySearchDialog v-if="isOpen" @close="isOpen = false" />
</template>
