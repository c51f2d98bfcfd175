<script setup lang="ts">
import { useCartStore } from '../../stores/cart'

const t = useT()
const cart = useCartStore()
</script>

<template>
  <UiDialog :title="t('site.cart')" side="end" @close="cart.isOpen = false">
    <div class="flex-1 overflow-y-auto border-t px-6">
      <CartShipping class="border-b" />
      <CartLines />
      <CartExtras v-if="cart.cart?.lines.length" />
      <!-- Last, because they arrive late and must not move a control. -->
      <CartSuggestions :class="{ 'border-t': !cart.lines.length }" />
    </div>
    <CartTotals v-if="cart.lines.length" class="border-t px-6 pb-5 pt-4" />
  </UiDialog>
</template>
