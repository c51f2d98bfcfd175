<script setup lang="ts">
import { formattingLocale } from '#vetrina/shared/languages'
import type { ProductRating } from '#vetrina/shared/product'

/** Five stars, filled in proportion to the scale. `compact` is for cards. Needs no hydration. */
const props = defineProps<{ rating: ProductRating; compact?: boolean }>()

const t = useT()
const { market } = useMarket()

function formatted(number: number): string {
  return number.toLocaleString(formattingLocale(market.languageTag))
}

const reviews = computed(() => {
  const { count } = props.rating
  return count ? t('rating.count', { count }) : undefined
})
const label = computed(() => {
  const { value, max } = props.rating
  const score = t('rating.value', { value: formatted(value), max: formatted(max) })
  return reviews.value ? `${score}, ${reviews.value}` : score
})
const filled = computed(() => `${Math.round((100 * props.rating.value) / props.rating.max)}%`)
</script>

<template>
  <span
    role="img"
    :aria-label="label"
    class="inline-flex flex-wrap items-center gap-x-1.5 [overflow-wrap:anywhere]"
  >
    <span class="stars" :style="{ '--filled': filled }" />
    <span v-if="!compact">{{ formatted(rating.value) }}</span>
    <span v-if="reviews" class="text-muted">({{ compact ? rating.count : reviews }})</span>
  </span>
</template>
