<script setup lang="ts">
import { MAX_NOTE_LENGTH } from '#vetrina/shared/cart'
import type { CartField, CartNotice, DiscountCode } from '#vetrina/shared/cart'
import { SAVE_ACTION } from '#vetrina/shared/cart-forms'
import { useCartStore } from '../../stores/cart'
import type { AppliedCode } from './CartCodes.vue'

const t = useT()
const { money } = useMarket()
const store = useCartStore()
const formId = useCartFormId()

function noticesOf(field: CartField): CartNotice[] {
  return store.notices.filter((notice) => notice.field === field && !notice.atTop)
}

function effectOf({ saved, applicable }: DiscountCode): string {
  if (saved) return `−${money(saved)}`
  return applicable ? '' : t('cart.notApplied')
}

function toAppliedCode(entry: DiscountCode): AppliedCode {
  const isSaidAlready = store.notices.some(({ message }) => message === entry.reason)
  const reason = isSaidAlready ? undefined : entry.reason
  return { value: entry.code, label: entry.code, effect: effectOf(entry), reason }
}

const discounts = computed(() => store.cart?.discountCodes.map(toAppliedCode) ?? [])
const giftCards = computed(() =>
  (store.cart?.giftCards ?? []).map(({ id, lastCharacters, amountUsed }) => ({
    value: id,
    label: `···· ${lastCharacters}`,
    effect: `−${money(amountUsed)}`,
  })),
)
const note = computed({
  get: () => store.noteDraft ?? store.cart?.note ?? '',
  set: (text) => (store.noteDraft = text),
})

/** A fold opens when it has something to show, and then stays open. */
function useOpenFold(field: CartField, hasContent: () => boolean): Ref<boolean> {
  const isOpen = ref(false)
  watchEffect(() => {
    if (hasContent() || noticesOf(field).length) isOpen.value = true
  })
  return isOpen
}

const isDiscountOpen = useOpenFold('discount', () => discounts.value.length > 0)
const isGiftCardOpen = useOpenFold('gift-card', () => giftCards.value.length > 0)
const isNoteOpen = useOpenFold('note', () => note.value !== '')
</script>

<template>
  <div class="text-sm">
    <UiFold :title="t('cart.discount')" :open="isDiscountOpen">
      <CartCodes
        :label="t('cart.discount')"
        input-name="discountCode"
        remove-name="removeDiscount"
        :applied="discounts"
      >
        <CartNotices :notices="noticesOf('discount')" />
      </CartCodes>
    </UiFold>
    <UiFold :title="t('cart.gift-card')" :open="isGiftCardOpen">
      <CartCodes
        :label="t('cart.gift-card')"
        input-name="giftCardCode"
        remove-name="removeGiftCard"
        :applied="giftCards"
      >
        <CartNotices :notices="noticesOf('gift-card')" />
      </CartCodes>
    </UiFold>
    <UiFold :title="t('cart.note')" :open="isNoteOpen">
      <CartForm :fields="{ action: SAVE_ACTION }">
        <textarea
          v-model="note"
          :form="formId"
          name="note"
          rows="3"
          dir="auto"
          :maxlength="MAX_NOTE_LENGTH"
          class="field"
          :aria-label="t('cart.note')"
        />
        <button :form="formId" class="button button-secondary mt-1">
          {{ t('cart.saveNote') }}
        </button>
      </CartForm>
      <CartNotices :notices="noticesOf('note')" />
    </UiFold>
  </div>
</template>
