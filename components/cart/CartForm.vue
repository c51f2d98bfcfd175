<script setup lang="ts">
import type { LinePreview } from '#vetrina/shared/cart'

/** A plain form that posts to the cart. It needs no hydration: the cart's plugin takes it over. */
defineProps<{ fields: Record<string, string | number>; preview?: LinePreview }>()

const { api } = useMarket()
const id = inject(INHERITED_FORM_ID, undefined)
</script>

<template>
  <form
    :id="id"
    method="post"
    :action="api('/api/cart')"
    data-cart
    :data-preview="preview && JSON.stringify(preview)"
  >
    <input v-for="(value, name) in fields" :key="name" type="hidden" :name="name" :value="value" />
    <slot />
  </form>
</template>
