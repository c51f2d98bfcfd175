<script setup lang="ts">
defineProps<{ block: object }>()
</script>

<template>
  <ProductBuyForm data-datocms-noindex />
</template>
