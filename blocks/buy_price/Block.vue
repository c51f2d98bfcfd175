<script setup lang="ts">
defineProps<{ block: object }>()
</script>

<template>
  <ProductPurchasePrice class="-mt-3" data-datocms-noindex />
</template>
