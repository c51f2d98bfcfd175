<script setup lang="ts">
import type { Rating } from '../server/services/ratings'

const props = defineProps<{ rating: Rating }>()

const t = useT()
const { market } = useMarket()

const average = computed(() =>
  props.rating.average.toLocaleString(market.languageTag, { maximumFractionDigits: 1 }),
)
const summary = computed(() =>
  t('rating.summary', { average: average.value, count: props.rating.count }),
)
</script>

<template>
  <p role="img" :aria-label="summary" class="text-sm text-muted">
    ★ {{ average }} ({{ rating.count }})
  </p>
</template>
