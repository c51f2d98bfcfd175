<script setup lang="ts">
import type { FactValue } from '#vetrina/shared/product'

defineProps<{ values: FactValue[] }>()
</script>

<template>
  <div class="grid justify-items-start gap-1.5 [overflow-wrap:anywhere]">
    <template v-for="(value, index) in values" :key="index">
      <p v-if="value.kind === 'text'" class="whitespace-pre-line">{{ value.text }}</p>
      <SiteLink v-else-if="value.kind === 'link'" :to="value.to" class="text-link">{{
        value.text
      }}</SiteLink>
      <ProductSwatch
        v-else-if="value.kind === 'color'"
        :swatch="{ color: value.color, imageUrl: null }"
        role="img"
        :aria-label="value.color"
        class="size-5"
      />
      <UiShopImage v-else-if="value.kind === 'image'" :image="value.image" sizes="26rem" />
      <!-- eslint-disable-next-line vue/no-v-html -- sanitized on the server -->
      <div v-else class="rich-text text-sm" v-html="value.html" />
    </template>
  </div>
</template>
