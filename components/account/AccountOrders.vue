<script setup lang="ts">
import type { AccountView } from '#vetrina/server/lib/views/account'

type OrdersPart = Extract<AccountView, { part: 'orders' }>

defineProps<{ orders: OrdersPart['orders']; paging: OrdersPart['paging'] }>()

const t = useT()
const { money } = useMarket()
</script>

<template>
  <div>
    <ul v-if="orders.length" :aria-label="t('account.orders')" class="-mt-4">
      <li
        v-for="order in orders"
        :key="order.to"
        class="relative flex justify-between gap-4 border-b py-4"
      >
        <div>
          <SiteLink
            :to="order.to"
            class="font-medium after:absolute after:inset-0 hover:underline"
            >{{ t('account.order', { name: order.name }) }}</SiteLink
          >
          <p class="text-sm text-muted">{{ order.date }}</p>
        </div>
        <div class="text-end">
          <p>{{ money(order.totalPrice) }}</p>
          <p class="text-sm text-muted">{{ order.status }}</p>
        </div>
      </li>
    </ul>
    <UiEmpty v-else :title="t('account.noOrders')" />
    <UiPaging :paging="paging" />
  </div>
</template>
