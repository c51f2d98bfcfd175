<script setup lang="ts">
import { chargeOf, hasProblem, SHOWN_PARAM } from '#vetrina/shared/cart'
import { SAVE_ACTION } from '#vetrina/shared/cart-forms'
import { useCartStore } from '../../stores/cart'
import { changesOf, sendChanges } from './submit-form'
import { typedFormsAround } from './typed-forms'

const t = useT()
const nuxtApp = useNuxtApp()
const { api } = useMarket()
const store = useCartStore()
const formId = useCartFormId()
const charge = computed(() => (store.cart ? chargeOf(store.cart) : ''))

/** Sends what was typed and waits for all changes. False if there is something to explain. */
async function saveEverything(near: Element): Promise<boolean> {
  const forms = typedFormsAround(near)
  if (!forms.every((form) => form.reportValidity())) return false

  const seen = store.notices
  await Promise.all(forms.map((form) => sendChanges(store, form, changesOf(store, form))))
  await store.settled()
  return !hasProblem(store.notices.filter((notice) => !seen.includes(notice)))
}

/** Checkout refuses to be framed. */
async function openInNewTab(address: string): Promise<void> {
  const response = await fetch(address, { headers: frameHeaders() }).catch(() => undefined)
  const checkout = await response?.json().catch(() => undefined)
  if (checkout) window.open(checkout.url)
  else await store.refresh()
}

let isSaving = false

async function checkOut(event: Event): Promise<void> {
  if (isSaving) return
  isSaving = true
  const isReady = await saveEverything(event.target as Element).finally(() => (isSaving = false))
  if (!isReady) return

  await nuxtApp.callHook('cart:checkout')
  const address = api(`/api/checkout?${SHOWN_PARAM}=${charge.value}`)
  if (window.top === window) location.assign(address)
  else await openInNewTab(address)
}
</script>

<template>
  <form method="post" :action="api('/api/cart')" @submit.prevent="checkOut">
    <input type="hidden" name="action" :value="SAVE_ACTION" />
    <input type="hidden" :form="formId" :name="SHOWN_PARAM" :value="charge" />
    <!-- It leads to another page, like a link. Only a button can take what was typed along. -->
    <button
      :form="formId"
      name="checkout"
      value="1"
      role="link"
      class="button button-primary w-full"
    >
      {{ t('cart.checkout') }}
    </button>
  </form>
</template>
