<script setup lang="ts">
import type { ProductView } from '#vetrina/server/lib/views/product'
import type { BuyBoxRole } from '#vetrina/shared/buy-box'
import type { Block } from '#vetrina/shared/content'
import { hasOwnPurchase } from './own-purchase'

/** The column beside the gallery, as editors ordered it. It always has a heading and a form. */
const props = defineProps<{ view: ProductView; blocks: Block[] }>()

providePurchase(computed(() => props.view.choice))

const shown = computed(() => {
  if (!hasOwnPurchase) return props.blocks
  return props.blocks.filter(({ role }) => role !== 'price' && role !== 'options')
})

function lacks(wanted: BuyBoxRole): boolean {
  return !props.blocks.some(({ role }) => role === wanted)
}
</script>

<template>
  <div class="buy-box">
    <template v-if="lacks('title')">
      <h1 class="sr-only">{{ view.choice.title }}</h1>
      <SiteOutlet name="product" :view="view" />
    </template>
    <template v-for="block in shown" :key="block.id">
      <ContentBlock :block="block" class="mt-6 first:mt-2 empty:hidden" />
      <SiteOutlet v-if="block.role === 'title'" name="product" :view="view" />
    </template>
    <ProductBuyForm v-if="lacks('purchase')" class="mt-6" />
  </div>
</template>
