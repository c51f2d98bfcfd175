<script setup lang="ts">
import { socialNetworkAt } from './social-networks'

/** The shop's social links, and the ways to pay that its checkout takes. */
const props = defineProps<{ socialLinks?: string[]; payments?: string[] }>()

/** By Shopify's names. Android Pay has become Google Pay. */
const PAYMENT_NAMES: Record<string, string> = {
  VISA: 'Visa',
  MASTERCARD: 'Mastercard',
  AMERICAN_EXPRESS: 'American Express',
  DISCOVER: 'Discover',
  DINERS_CLUB: 'Diners Club',
  JCB: 'JCB',
  APPLE_PAY: 'Apple Pay',
  GOOGLE_PAY: 'Google Pay',
  ANDROID_PAY: 'Google Pay',
  SHOPIFY_PAY: 'Shop Pay',
}

const t = useT()

const profiles = computed(() =>
  props.socialLinks?.map((address) => ({ address, ...socialNetworkAt(address) })),
)
const paymentNames = computed(
  () => new Set(props.payments?.flatMap((payment) => PAYMENT_NAMES[payment] ?? [])),
)
</script>

<template>
  <div class="flex flex-wrap items-center justify-between gap-x-10 gap-y-4 pb-5">
    <ul v-if="profiles" :aria-label="t('site.social')" class="-ms-3 flex flex-wrap">
      <li v-for="{ address, name, icon } in profiles" :key="address">
        <a
          :href="address"
          rel="me noopener noreferrer"
          class="flex min-h-11 items-center px-3 hover:opacity-70"
        >
          <svg
            v-if="icon"
            viewBox="0 0 24 24"
            width="20"
            height="20"
            fill="none"
            stroke="currentColor"
            stroke-width="1.4"
            stroke-linecap="round"
            stroke-linejoin="round"
            aria-hidden="true"
          >
            <path :d="icon" />
          </svg>
          <span :class="{ 'sr-only': icon }">{{ name }}</span>
        </a>
      </li>
    </ul>
    <ul v-if="paymentNames.size" :aria-label="t('site.payments')" class="flex flex-wrap gap-1.5">
      <li
        v-for="name in paymentNames"
        :key="name"
        translate="no"
        class="payment-mark"
        :data-mark="name"
      >
        {{ name }}
      </li>
    </ul>
  </div>
</template>
