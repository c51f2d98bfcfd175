<script setup lang="ts">
import { useCartStore } from '../../stores/cart'

const t = useT()
const nuxtApp = useNuxtApp()
const { api, money, market } = useMarket()
const store = useCartStore()

const deductions = computed(() => [
  ...(store.cart?.discounts ?? []),
  ...(store.cart?.giftCards.map(({ lastCharacters, amountUsed }) => ({
    label: `${t('cart.gift-card')} ···· ${lastCharacters}`,
    amount: amountUsed,
  })) ?? []),
])

/** Changes that are on their way go first, and one that Shopify cut short is explained instead. Checkout refuses to be framed, so from a frame it opens a tab. */
async function checkOut(): Promise<void> {
  const seen = store.notices
  await store.settled()
  if (
    store.notices.some(
      (notice) => !notice.calm && !seen.some(({ message }) => message === notice.message),
    )
  )
    return
  await nuxtApp.callHook('cart:checkout')
  if (window.top === window) return location.assign(api('/api/checkout'))
  const reply = await fetch(api('/api/checkout'), { headers: frameHeaders() })
    .then((response) => response.json())
    .catch(() => undefined)
  if (reply) window.open(reply.url)
  else await store.refresh()
}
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
      <dt class="text-base font-medium">
        {{ t(deductions.length ? 'cart.total' : 'cart.subtotal') }}
      </dt>
      <dd class="text-base font-medium">{{ money(store.cart.total) }}</dd>
      <template v-if="store.cart.saved">
        <dt class="text-accent">{{ t('cart.saved') }}</dt>
        <dd class="text-accent">{{ money(store.cart.saved) }}</dd>
      </template>
    </dl>
    <p v-if="market.priceNote" class="mt-1 text-[0.8125rem] text-muted">{{ market.priceNote }}</p>
    <a
      :href="api('/api/checkout')"
      rel="nofollow"
      data-keep-open
      class="button button-primary mt-4 w-full"
      @click.exact.prevent="checkOut"
      >{{ t('cart.checkout') }}</a
    >
  </div>
</template>
