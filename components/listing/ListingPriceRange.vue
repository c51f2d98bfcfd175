<script setup lang="ts">
import { PRICE_PARAMS } from '#vetrina/shared/collection'
import type { PriceFacet } from '#vetrina/shared/collection'

const props = defineProps<{ facet: PriceFacet }>()

const t = useT()
const ends = computed(() => [
  { end: 'min' as const, label: t('listing.priceFrom'), placeholder: '0' },
  {
    end: 'max' as const,
    label: t('listing.priceTo'),
    // A whole number needs no decimal mark, which differs by language.
    placeholder: props.facet.highest ? String(Math.ceil(props.facet.highest)) : '',
  },
])

// Each end is watched alone: the answer to one must not wipe what is being typed at the other.
const typed = reactive({ min: props.facet.min, max: props.facet.max })
watch(
  () => props.facet.min,
  (min) => (typed.min = min),
)
watch(
  () => props.facet.max,
  (max) => (typed.max = max),
)
</script>

<template>
  <div role="group" :aria-label="facet.label" class="grid grid-cols-2 gap-2">
    <label v-for="{ end, label, placeholder } in ends" :key="end" class="text-muted">
      {{ label }}
      <input
        v-model="typed[end]"
        type="number"
        inputmode="decimal"
        min="0"
        step="any"
        :name="PRICE_PARAMS[end]"
        :placeholder="placeholder"
        class="field mt-1 min-h-11 text-ink"
      />
    </label>
  </div>
</template>
