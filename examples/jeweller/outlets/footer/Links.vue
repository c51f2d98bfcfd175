<script setup lang="ts">
const t = useT()
</script>

<template>
  <p class="mt-8 flex gap-6 text-sm">
    <SiteLink to="/stores" class="text-link">{{ t('stores.title') }}</SiteLink>
    <SiteLink to="/sizing" class="text-link">{{ t('sizing.title') }}</SiteLink>
  </p>
</template>
