<script setup lang="ts">
import type { Facet } from '#vetrina/shared/collection'

const props = defineProps<{ facet: Facet; startsOpen: boolean }>()

function isInUse(facet: Facet): boolean {
  if (facet.kind === 'price') return facet.min !== null || facet.max !== null
  return facet.values.some(({ checked }) => checked)
}

// Read once, so that a fold stays as the shopper leaves it.
const isOpen = props.startsOpen || isInUse(props.facet)
</script>

<template>
  <UiFold :title="facet.label" :open="isOpen" class="text-sm">
    <ListingPriceRange v-if="facet.kind === 'price'" :facet="facet" />
    <ListingCheckboxes v-else :facet="facet" />
  </UiFold>
</template>
