<script setup lang="ts">
import type { AccountView } from '#vetrina/server/lib/views/account'

type OrderPart = Extract<AccountView, { part: 'order' }>

const props = defineProps<{ order: OrderPart['order']; lines: OrderPart['lines'] }>()

const t = useT()
const { money } = useMarket()
const tracking = computed(() =>
  props.order.fulfillments.nodes.flatMap(({ trackingInformation }) => trackingInformation),
)
const sums = computed(() =>
  (
    [
      ['cart.subtotal', props.order.subtotal],
      ['account.shipping', props.order.totalShipping],
      ['account.tax', props.order.totalTax],
      ['cart.total', props.order.totalPrice],
    ] as const
  ).flatMap(([label, amount]) => (amount ? { label: t(label), amount } : [])),
)
</script>

<template>
  <div class="text-sm">
    <h2 class="heading-md">{{ t('account.order', { name: order.name }) }}</h2>
    <p class="mt-1 text-muted">{{ order.date }} · {{ order.status }}</p>
    <ul class="mt-4">
      <li v-for="line in lines" :key="line.id" class="flex items-center gap-4 border-b py-3">
        <span class="aspect-[4/5] w-14 shrink-0 overflow-hidden rounded bg-tint"
          ><UiShopImage
            v-if="line.image"
            :image="line.image"
            alt=""
            sizes="3.5rem"
            class="size-full object-cover"
        /></span>
        <p>
          <span class="block font-medium">{{ line.quantity }} × {{ line.title }}</span
          ><span class="text-muted">{{ line.variantTitle }}</span>
        </p>
        <p v-if="line.totalPrice" class="ms-auto">{{ money(line.totalPrice) }}</p>
      </li>
    </ul>
    <dl class="mt-4 grid grid-cols-[1fr_auto] gap-y-1 [&>:nth-last-child(-n+2)]:font-medium">
      <template v-for="{ label, amount } in sums" :key="label">
        <dt>{{ label }}</dt>
        <dd class="text-end">{{ money(amount) }}</dd>
      </template>
    </dl>
    <div class="mt-10 grid gap-8 sm:grid-cols-2">
      <div>
        <h3 class="eyebrow mb-2 text-muted">{{ t('account.tracking') }}</h3>
        <p v-for="(parcel, index) in tracking" :key="index">
          {{ parcel.company }}
          <a
            v-if="parcel.url?.startsWith('http')"
            :href="parcel.url"
            rel="noreferrer"
            class="text-link"
            >{{ parcel.number || t('account.tracking') }}</a
          >
          <template v-else>{{ parcel.number }}</template>
        </p>
        <a :href="order.statusPageUrl" class="text-link inline-block py-2">{{
          t('account.statusPage')
        }}</a>
      </div>
      <div v-if="order.shippingAddress">
        <h3 class="eyebrow mb-2 text-muted">{{ t('account.shipsTo') }}</h3>
        <p class="whitespace-pre-line">{{ order.shippingAddress.formatted.join('\n') }}</p>
      </div>
    </div>
  </div>
</template>
