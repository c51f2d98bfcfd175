<script setup lang="ts">
import type { ProductCardData } from '#vetrina/shared/product'
import { LateProductCard } from '../content/late-components'

/**
 * `row` scrolls sideways. `priority` is for a grid on the first screen. The slot `between` takes
 * list items to show after `count` products.
 */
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

const ROW =
  'relative snap-x auto-cols-[44%] grid-flow-col overflow-x-auto pb-4 [scrollbar-width:thin] c-md:auto-cols-[30%] c-lg:auto-cols-[23%]'
const GRID = 'grid-flow-dense grid-cols-2 gap-y-7 c-md:gap-y-10'
/** A list that grows from its first page keeps its columns. */
const FULL_PAGE = 24

const { market } = useMarket()
// Hydrating the cards would be most of a list's work on a phone.
const isAsleep = useIsAsleep(() => props.products)

const layoutClasses = computed(() => {
  if (props.layout === 'row') return ROW
  const count = props.products.length
  const onlyThreeFillEveryRow = count < FULL_PAGE && count % 3 === 0 && count % 4 !== 0
  if (props.columns === 3 || onlyThreeFillEveryRow) return `${GRID} c-md:grid-cols-3`
  return `${GRID} c-md:grid-cols-4`
})
</script>

<template>
  <div v-if="isAsleep" data-datocms-noindex class="measure" />
  <div v-else data-datocms-noindex class="measure">
    <ul class="grid gap-x-2 c-md:gap-x-4" :class="layoutClasses">
      <slot name="between" :count="0" />
      <template v-for="(product, index) in products" :key="product.id">
        <li class="min-w-0 snap-start">
          <LateProductCard :product="product" :badge="badge" :priority="priority && index < 2" />
        </li>
        <slot name="between" :count="index + 1" />
      </template>
    </ul>
    <p v-if="market.priceNote" class="mt-6 text-[0.8125rem] text-muted">{{ market.priceNote }}</p>
  </div>
</template>
