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
      class="page-width mt-6 grid grid-cols-1 items-start gap-x-20 gap-y-8 lg:grid-rows-[auto_1fr] lg:gap-y-2"
      :class="{ 'lg:grid-cols-[minmax(0,1fr)_26rem]': cart.lines.length }"
    >
      <CartLines class="border-t" />
      <div v-if="cart.lines.length" data-scheme="tint" class="rounded px-6 pb-6 pt-1 lg:row-span-2">
        <CartShipping class="border-b" />
        <CartExtras v-if="cart.cart" />
        <CartTotals class="mt-5" />
      </div>
      <CartSuggestions
        :initial="view.suggestions"
        :class="{ 'mx-auto w-full max-w-md border-t': !cart.lines.length }"
      />
    </CartPageForm>
  </div>
</template>
