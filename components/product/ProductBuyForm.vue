<script setup lang="ts">
import { hasOwnPurchase } from './own-purchase'

/** The one add form of a buy box, which fields in other blocks name by its id. */
defineProps<{ shopPay?: boolean }>()

const { choice, formId } = usePurchase()
provide(INHERITED_FORM_ID, formId)
</script>

<template>
  <ProductPurchase v-if="hasOwnPurchase" :choice="choice" sticky />
  <ProductAddForm v-else sticky :shop-pay="shopPay" />
</template>
