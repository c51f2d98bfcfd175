<script setup lang="ts">
import type { Money } from '#vetrina/shared/money'

/** What a customer has with the shop beside orders: store credit and subscriptions. */
defineProps<{ credit?: Money[]; subscriptionsUrl?: string }>()

const t = useT()
const { money } = useMarket()
</script>

<template>
  <div v-if="credit?.length || subscriptionsUrl" class="mb-8 grid gap-3 text-sm">
    <div v-if="credit?.length" class="rounded bg-tint p-5">
      <h2 class="eyebrow">{{ t('account.storeCredit') }}</h2>
      <p v-for="balance in credit" :key="balance.currencyCode" class="heading-md mt-1">
        {{ money(balance) }}
      </p>
      <p class="mt-1">{{ t('account.storeCreditHint') }}</p>
    </div>
    <a v-if="subscriptionsUrl" :href="subscriptionsUrl" class="text-link justify-self-start py-2">
      {{ t('account.manageSubscriptions') }}
    </a>
  </div>
</template>
