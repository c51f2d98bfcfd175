<script setup lang="ts">
import type { CartView } from '#vetrina/shared/cart'
import { useCartStore } from '../stores/cart'

definePageMeta({ view: true, private: true })

const t = useT()
const view = useView<CartView>()
const cart = useCartStore()
cart.notices = cart.adopt(view.value, !view.value.unreachable)
</script>

<template>
  <div class="pb-section">
    <SiteTitle :title="t('site.cart')" />
    <div v-if="view.refused" class="page-width mt-6">
      <LazyCartRefusedItem :item="view.refused" />
    </div>
    <CartPageForm
      class="page-width mt-6 grid grid-cols-1 items-start gap-x-20 gap-y-8"
      :class="{ 'lg:grid-cols-[minmax(0,1fr)_26rem]': cart.lines.length }"
    >
      <div class="border-t">
        <CartLines />
        <CartSuggestions
          :initial="view.suggestions"
          :class="{ 'mx-auto max-w-md border-t': !cart.lines.length }"
        />
      </div>
      <div v-if="cart.lines.length" data-scheme="tint" class="rounded px-6 pb-6 pt-1">
        <CartShipping class="border-b" />
        <CartExtras v-if="cart.cart" />
        <CartTotals class="mt-5" />
      </div>
    </CartPageForm>
  </div>
</template>
