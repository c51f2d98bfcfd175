<script setup lang="ts">
import { MAX_QUANTITY } from '#vetrina/shared/cart'
import type { CartLine, CartNotice } from '#vetrina/shared/cart'

const props = defineProps<{ line: CartLine; notices: CartNotice[] }>()

const t = useT()
const { money } = useMarket()
const update = computed(() => ({ action: 'update', lineId: props.line.id }))
const rule = computed(() => props.line.quantityRule)
const fewer = computed(() =>
  props.line.quantity - rule.value.increment < rule.value.minimum
    ? 0
    : props.line.quantity - rule.value.increment,
)
const more = computed(() => props.line.quantity + rule.value.increment)
</script>

<template>
  <li class="grid grid-cols-[5.5rem_1fr] gap-4 border-b py-5 text-sm">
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
      <div class="flex justify-between gap-4">
        <SiteLink v-if="line.path" :to="line.path" class="font-medium hover:underline">{{
          line.title
        }}</SiteLink>
        <span v-else class="font-medium">{{ line.title }}</span>
        <p class="shrink-0">
          <s v-if="line.discounts.length" class="me-2 text-muted">{{ money(line.subtotal) }}</s
          >{{ money(line.total) }}
        </p>
      </div>
      <p v-if="line.options.length" class="text-muted">
        {{ line.options.map(({ value }) => value).join(' / ') }}
      </p>
      <p v-if="line.sellingPlan" class="text-muted">{{ line.sellingPlan.name }}</p>
      <p v-if="line.quantity > 1" class="text-muted">
        {{ t('cart.each', { price: money(line.price) }) }}
      </p>
      <p v-for="saving in line.discounts" :key="saving.label" class="text-accent">
        {{ saving.label }} (−{{ money(saving.amount) }})
      </p>
      <!-- A line that Shopify has yet to confirm has no id to change it by. -->
      <fieldset
        :disabled="!line.path"
        :aria-label="line.title"
        class="mt-3 flex items-center justify-between"
      >
        <div class="stepper">
          <CartForm :fields="{ ...update, quantity: fewer }"
            ><button class="icon-button" :aria-label="t('product.fewer')">
              <UiIcon name="minus" class="size-4" /></button
          ></CartForm>
          <CartForm
            :fields="update"
            @change="($event.currentTarget as HTMLFormElement).requestSubmit()"
          >
            <input
              :key="notices.length"
              type="number"
              name="quantity"
              inputmode="numeric"
              required
              min="0"
              :max="rule.maximum ?? MAX_QUANTITY"
              :step="rule.increment"
              :value="line.quantity"
              :aria-label="t('product.quantity')"
            />
          </CartForm>
          <CartForm :fields="{ ...update, quantity: more }"
            ><button
              class="icon-button disabled:opacity-30"
              :disabled="more > (rule.maximum ?? MAX_QUANTITY)"
              :aria-label="t('product.more')"
            >
              <UiIcon name="plus" class="size-4" /></button
          ></CartForm>
        </div>
        <CartForm :fields="{ action: 'remove', lineId: line.id }"
          ><button class="text-link min-h-11 text-muted">{{ t('cart.remove') }}</button></CartForm
        >
      </fieldset>
      <CartNotices :notices="notices" />
    </div>
  </li>
</template>
