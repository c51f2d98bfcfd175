<script setup lang="ts">
import { productPath } from '#vetrina/shared/paths'
import type { CardSwatch, CardSwatches, ProductCardData } from '#vetrina/shared/product'

/** Links to a product's colours. With a script, `pick-swatch.ts` changes the card instead. */
const props = defineProps<{ product: ProductCardData; swatches: CardSwatches }>()

const t = useT()

function pathOf({ name, options }: CardSwatch): string {
  return productPath(
    props.product.handle,
    options ?? [{ name: props.swatches.option, value: name }],
  )
}

function labelOf({ name, soldOut }: CardSwatch): string {
  return soldOut ? `${name}, ${t('product.soldOut')}` : name
}
</script>

<template>
  <div role="group" :aria-label="`${product.title}: ${swatches.option}`" class="card-swatches">
    <SiteLink
      v-for="value in swatches.values"
      :key="value.name"
      :to="pathOf(value)"
      :title="labelOf(value)"
      :aria-label="labelOf(value)"
      :aria-current="value.current"
      :data-swatch="value.imageUrl ?? ''"
      :data-sold-out="value.soldOut"
    >
      <ProductSwatch :swatch="value.swatch" />
    </SiteLink>
    <SiteLink
      v-if="swatches.more"
      :to="productPath(product.handle, product.selectedOptions)"
      :aria-label="t('card.moreValues', { count: swatches.more })"
      data-follows-swatch
      dir="ltr"
      >+{{ swatches.more }}</SiteLink
    >
  </div>
</template>
