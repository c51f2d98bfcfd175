<script setup lang="ts">
import type { Undo } from '#vetrina/shared/cart'

const props = defineProps<{ undo: Undo }>()

const t = useT()
const fields = computed(() => {
  const { attributes = [], sellingPlanId = '', ...change } = props.undo.change
  const properties = attributes.map(({ key, value }) => [`properties[${key}]`, value])
  return { ...change, sellingPlanId, ...Object.fromEntries(properties) }
})
</script>

<template>
  <CartForm
    :fields="fields"
    class="-mt-px flex items-center justify-between gap-4 border-y bg-paper text-sm"
  >
    <p class="min-w-0 py-2">{{ t('cart.removed', { name: undo.title }) }}</p>
    <button class="text-link min-h-11 shrink-0">{{ t('cart.undo') }}</button>
  </CartForm>
</template>
