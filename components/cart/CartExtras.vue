<script setup lang="ts">
import { MAX_CODE_LENGTH, MAX_NOTE_LENGTH } from '#vetrina/shared/cart'
import type { CartField } from '#vetrina/shared/cart'
import { useCartStore } from '../../stores/cart'

const t = useT()
const { money } = useMarket()
const store = useCartStore()
const noticesOf = (field: CartField): typeof store.notices =>
  store.notices.filter((notice) => notice.field === field)

const codes = computed(() => [
  {
    field: 'discount' as const,
    applied: store.cart!.discountCodes.map(({ code, applicable, saved }) => ({
      label: code,
      effect: saved ? `−${money(saved)}` : applicable ? '' : t('cart.notApplied'),
      removal: { code },
    })),
  },
  {
    field: 'gift-card' as const,
    applied: store.cart!.giftCards.map(({ id, lastCharacters, amountUsed }) => ({
      label: `···· ${lastCharacters}`,
      effect: `−${money(amountUsed)}`,
      removal: { giftCardId: id },
    })),
  },
])
/** Once open, a fold stays so. */
const opened = new Set<CartField>()
const isOpen = (field: CartField, hasContent: boolean): boolean =>
  (hasContent || noticesOf(field).length ? opened.add(field) : opened).has(field)
</script>

<template>
  <div class="text-sm">
    <UiFold
      v-for="{ field, applied } in codes"
      :key="field"
      :title="t(`cart.${field}`)"
      :open="isOpen(field, applied.length > 0)"
    >
      <CartForm :fields="{ action: `${field}-add` }" class="flex gap-2">
        <input
          name="code"
          required
          :maxlength="MAX_CODE_LENGTH"
          autocomplete="off"
          autocapitalize="characters"
          class="field"
          :aria-label="t(`cart.${field}`)"
        />
        <button class="button button-secondary shrink-0 px-5">{{ t('listing.apply') }}</button>
      </CartForm>
      <CartNotices :notices="noticesOf(field)" />
      <CartForm
        v-for="{ label, effect, removal } in applied"
        :key="label"
        :fields="{ action: `${field}-remove`, ...removal }"
        class="mt-1 flex items-center gap-3"
      >
        <span class="min-w-0 truncate font-medium">{{ label }}</span>
        <span class="shrink-0 text-muted">{{ effect }}</span>
        <button
          class="text-link ms-auto min-h-11 text-muted"
          :aria-label="`${t('cart.remove')} ${label}`"
        >
          {{ t('cart.remove') }}
        </button>
      </CartForm>
    </UiFold>
    <UiFold :title="t('cart.note')" :open="isOpen('note', !!store.cart!.note)">
      <CartForm :fields="{ action: 'note' }">
        <textarea
          :key="store.cart!.note"
          name="note"
          rows="3"
          :maxlength="MAX_NOTE_LENGTH"
          class="field"
          :aria-label="t('cart.note')"
          v-text="store.cart!.note"
        />
        <button class="button button-secondary mt-1">{{ t('cart.saveNote') }}</button>
      </CartForm>
      <CartNotices :notices="noticesOf('note')" />
    </UiFold>
  </div>
</template>
