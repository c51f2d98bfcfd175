<script setup lang="ts">
import type { LinkedRecord } from '#vetrina/shared/content'

defineProps<{ record: LinkedRecord }>()

const t = useT()
</script>

<template>
  <span>
    <SiteLink :to="record.to">{{ record.title }}</SiteLink>
    <span v-if="record.product" data-datocms-noindex class="whitespace-nowrap text-muted">
      (<ProductPrice v-if="record.product.available" :pricing="record.product" /><template v-else>{{
        t('product.soldOut')
      }}</template
      >)</span
    >
  </span>
</template>
