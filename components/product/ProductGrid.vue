<script setup lang="ts">
import type { ProductCardData } from '#vetrina/shared/product'

/** `row` scrolls sideways. `priority` is for a grid on the first screen. */
const props = withDefaults(
  defineProps<{
    products: ProductCardData[]
    layout?: 'grid' | 'row'
    columns?: 3 | 4
    badge?: string | null
    priority?: boolean
  }>(),
  { layout: 'grid', columns: 4, badge: null },
)

const { market } = useMarket()
// Hydrating the cards would be most of a list's work on a phone.
const isAsleep = useIsAsleep(() => props.products)
</script>

<template>
  <div v-if="isAsleep" data-datocms-noindex class="measure" />
  <div v-else data-datocms-noindex class="measure">
    <ul
      class="grid gap-x-2 c-md:gap-x-4"
      :class="
        layout === 'row'
          ? 'relative snap-x auto-cols-[44%] grid-flow-col overflow-x-auto pb-4 [scrollbar-width:thin] c-md:auto-cols-[30%] c-lg:auto-cols-[23%]'
          : [
              'grid-cols-2 gap-y-7 c-md:gap-y-10',
              columns === 3 || (products.length % 4 && products.length % 3 === 0)
                ? 'c-md:grid-cols-3'
                : 'c-md:grid-cols-4',
            ]
      "
    >
      <li v-for="(product, index) in products" :key="product.id" class="min-w-0 snap-start">
        <ProductCard :product="product" :badge="badge" :priority="priority && index < 2" />
      </li>
    </ul>
    <p v-if="market.priceNote" class="mt-6 text-[0.8125rem] text-muted">{{ market.priceNote }}</p>
  </div>
</template>
