<script setup lang="ts">
import { useCartStore } from '../../stores/cart'

const t = useT()
const cart = useCartStore()
const root = useTemplateRef('root')

/** Those that have no line or field in sight to stand beside. */
const general = computed(() =>
  cart.notices.filter(
    ({ lineId, field }) =>
      !cart.lines.some(({ id }) => id === lineId) && !(field && cart.cart?.lines.length),
  ),
)

// Removing a line takes the focused button with it.
watch(
  () => cart.lines.length,
  () => document.activeElement === document.body && root.value?.focus({ preventScroll: true }),
  { flush: 'post' },
)
</script>

<template>
  <div ref="root" tabindex="-1" class="focus-visible:outline-none">
    <p role="status" class="sr-only">{{ cart.announcement }}</p>
    <CartNotices :notices="general" class="[&>p]:mt-4 [&>p]:rounded [&>p]:bg-tint [&>p]:p-3" />
    <ul v-if="cart.lines.length" :aria-label="t('cart.lines')">
      <CartLine
        v-for="line in cart.lines"
        :key="line.id"
        :line="line"
        :notices="cart.notices.filter(({ lineId }) => lineId === line.id)"
      />
    </ul>
    <p v-else-if="cart.isBusy" class="py-16 text-center text-muted">{{ t('cart.updating') }}</p>
    <UiEmpty
      v-else-if="!cart.isUnreachable"
      :title="t('cart.empty')"
      :text="t('cart.emptyText')"
      :action="t('cart.continue')"
    />
  </div>
</template>
