<script setup lang="ts">
import type { CartLine, CartNotice } from '#vetrina/shared/cart'

const props = defineProps<{ line: CartLine; notices: CartNotice[] }>()

const t = useT()
const { money } = useMarket()
const options = computed(() => props.line.options.map(({ value }) => value).join(' / '))
</script>

<template>
  <li class="grid grid-cols-[5.5rem_1fr] items-start gap-4 border-b py-5 text-sm">
    <div class="aspect-[4/5] overflow-hidden rounded bg-tint">
      <UiShopImage
        v-if="line.image"
        :image="line.image"
        alt=""
        sizes="5.5rem"
        class="size-full object-cover"
      />
    </div>
    <div class="min-w-0">
      <div class="flex justify-between gap-x-4 max-[360px]:flex-wrap">
        <p class="min-w-0 break-words font-medium">
          <SiteLink v-if="line.path" :to="line.path" class="hover:underline">
            {{ line.title }}
          </SiteLink>
          <template v-else>{{ line.title }}</template>
        </p>
        <p class="shrink-0 text-end">
          <s v-if="line.discounts.length" class="me-1 text-muted">{{ money(line.subtotal) }}</s>
          {{ money(line.total) }}
        </p>
      </div>
      <p v-if="options" class="text-muted">{{ options }}</p>
      <p v-if="line.sellingPlan" class="text-muted">{{ line.sellingPlan.name }}</p>
      <ul v-if="line.parts" :aria-label="t('purchase.parts')" class="text-muted">
        <li v-for="(part, index) in line.parts" :key="index">
          {{ part.quantity }} × <bdi>{{ part.title }}</bdi>
        </li>
      </ul>
      <CartAttributes :attributes="line.attributes" />
      <p v-if="line.quantity > 1" class="text-muted">
        {{ t('cart.each', { price: money(line.price) }) }}
      </p>
      <p v-for="saving in line.discounts" :key="saving.label" class="text-accent">
        {{ saving.label }} (−{{ money(saving.amount) }})
      </p>
      <SiteOutlet name="cart-line" :line="line" />
      <CartQuantity :line="line" class="mt-3" />
      <CartNotices :notices="notices" />
    </div>
  </li>
</template>
