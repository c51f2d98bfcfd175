<script setup lang="ts">
import { MAX_CODE_LENGTH } from '#vetrina/shared/cart'
import { SAVE_ACTION } from '#vetrina/shared/cart-forms'

export interface AppliedCode {
  /** What the remove button posts. */
  value: string
  label: string
  /** What it saves, or that it does not apply. */
  effect: string
  reason?: string
}

/** An input for a discount or gift card code, and the codes that the cart has. */
defineProps<{ label: string; inputName: string; removeName: string; applied: AppliedCode[] }>()

const SAVE = { action: SAVE_ACTION }

const t = useT()
const formId = useCartFormId()
</script>

<template>
  <div>
    <CartForm :fields="SAVE" class="flex gap-2">
      <input
        :form="formId"
        :name="inputName"
        :maxlength="MAX_CODE_LENGTH"
        autocomplete="off"
        autocapitalize="characters"
        class="field"
        :aria-label="label"
      />
      <button :form="formId" class="button button-secondary shrink-0 px-5">
        {{ t('listing.apply') }}
      </button>
    </CartForm>
    <slot />
    <CartForm v-for="code in applied" :key="code.value" :fields="SAVE" class="mt-1">
      <div class="flex items-center gap-3">
        <span class="min-w-0 truncate font-medium">{{ code.label }}</span>
        <span class="shrink-0 text-muted">{{ code.effect }}</span>
        <button
          :form="formId"
          :name="removeName"
          :value="code.value"
          formnovalidate
          class="text-link ms-auto min-h-11 text-muted"
          :aria-label="`${t('cart.remove')} ${code.label}`"
        >
          {{ t('cart.remove') }}
        </button>
      </div>
      <p v-if="code.reason" class="break-words text-muted">{{ code.reason }}</p>
    </CartForm>
  </div>
</template>
