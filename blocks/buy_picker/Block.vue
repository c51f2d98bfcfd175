<script setup lang="ts">
defineProps<{ block: object }>()

const { choice, choose } = usePurchase()
</script>

<template>
  <div v-if="choice.options.length" data-datocms-noindex>
    <ProductOptions :choice="choice" @choose="choose" />
  </div>
</template>
