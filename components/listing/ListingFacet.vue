<script setup lang="ts">
import { PRICE_PARAMS } from '#vetrina/shared/collection'
import type { Facet } from '#vetrina/shared/collection'

const props = defineProps<{ facet: Facet; startsOpen: boolean }>()

const t = useT()
// Read once, so that a fold stays as the shopper leaves it.
const isOpen =
  props.startsOpen ||
  (props.facet.kind === 'list' && props.facet.values.some(({ checked }) => checked))

// The answer to one end of the range must not wipe what is being typed at the other.
const typed = reactive<Record<'min' | 'max', number | null>>({ min: null, max: null })
for (const end of ['min', 'max'] as const)
  watch(
    () => (props.facet.kind === 'price' ? props.facet[end] : null),
    (value) => (typed[end] = value),
    { immediate: true },
  )
</script>

<template>
  <UiFold :title="facet.label" :open="isOpen" class="text-sm">
    <div
      v-if="facet.kind === 'price'"
      role="group"
      :aria-label="facet.label"
      class="grid grid-cols-2 gap-2"
    >
      <label v-for="end in ['min', 'max'] as const" :key="end" class="text-muted">
        {{ t(end === 'min' ? 'listing.priceFrom' : 'listing.priceTo') }}
        <input
          v-model="typed[end]"
          type="number"
          inputmode="decimal"
          min="0"
          step="any"
          :name="PRICE_PARAMS[end]"
          :placeholder="String(end === 'min' ? 0 : (facet.highest ?? ''))"
          class="field mt-1 min-h-11 text-ink"
        />
      </label>
    </div>
    <div v-else role="group" :aria-label="facet.label" class="-m-1 max-h-72 overflow-y-auto p-1">
      <label
        v-for="box in facet.values"
        :key="box.value"
        class="flex min-h-11 cursor-pointer items-center gap-3 lg:min-h-8"
        :class="{ 'text-muted': !box.count }"
      >
        <input
          type="checkbox"
          :name="box.param"
          :value="box.value"
          :checked="box.checked"
          :disabled="!box.count && !box.checked"
          class="size-4 shrink-0"
        />
        <ProductSwatch v-if="box.swatch" :swatch="box.swatch" class="size-4" />
        <span
          >{{ box.label }} <span class="text-muted">({{ box.count }})</span></span
        >
      </label>
    </div>
  </UiFold>
</template>
