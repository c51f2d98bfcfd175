<script setup lang="ts">
import type { Saving } from '#vetrina/shared/cart'
import { useCartStore } from '../../stores/cart'

const t = useT()
const { money, market } = useMarket()
const store = useCartStore()

const deductions = computed((): Saving[] => {
  if (!store.cart) return []
  const giftCards = store.cart.giftCards.map(({ lastCharacters, amountUsed }) => ({
    label: `${t('cart.gift-card')} ···· ${lastCharacters}`,
    amount: amountUsed,
  }))
  return [...store.cart.discounts, ...giftCards]
})
const totalLabel = computed(() => t(deductions.value.length ? 'cart.total' : 'cart.subtotal'))
</script>

<template>
  <div class="text-sm">
    <dl
      v-if="store.cart"
      :aria-busy="store.isBusy"
      class="grid grid-cols-[1fr_auto] gap-x-4 gap-y-1 aria-busy:text-muted [&>dd]:text-end"
    >
      <template v-if="deductions.length">
        <dt>{{ t('cart.subtotal') }}</dt>
        <dd>{{ money(store.cart.subtotal) }}</dd>
      </template>
      <template v-for="{ label, amount } in deductions" :key="label">
        <dt>{{ label }}</dt>
        <dd>−{{ money(amount) }}</dd>
      </template>
      <dt class="text-base font-medium">{{ totalLabel }}</dt>
      <dd class="text-base font-medium">{{ money(store.cart.total) }}</dd>
      <template v-if="store.cart.saved">
        <dt class="text-accent">{{ t('cart.saved') }}</dt>
        <dd class="text-accent">{{ money(store.cart.saved) }}</dd>
      </template>
    </dl>
    <p v-if="market.priceNote" class="mt-1 text-[0.8125rem] text-muted">{{ market.priceNote }}</p>
    <CartCheckout class="mt-4" />
  </div>
</template>
