<script setup lang="ts">
import { SAVE_ACTION } from '#vetrina/shared/cart-forms'
import { PREFILLED_FIELD, prefilledDigests } from '#vetrina/shared/cart-prefilled'
import { CART_FORM_ID } from '../../composables/useCartFormId'
import { useCartStore } from '../../stores/cart'

/** The one form that the controls in its slot belong to, until scripts take over. */
const { api } = useMarket()
const store = useCartStore()
const formId = ref<string | undefined>('cart-form')
provide(CART_FORM_ID, formId)
onMounted(() => (formId.value = undefined))
</script>

<template>
  <div>
    <form v-if="formId" :id="formId" method="post" :action="api('/api/cart')" class="sr-only">
      <input type="hidden" name="action" :value="SAVE_ACTION" />
      <input type="hidden" :name="PREFILLED_FIELD" :value="prefilledDigests(store.cart)" />
      <!-- Enter in an input presses a form's first button, which must do nothing but save. -->
      <button tabindex="-1" aria-hidden="true" />
    </form>
    <slot />
  </div>
</template>
