<script setup lang="ts">
import type { ProductChoice } from '#vetrina/shared/product'

/** Price, options and the add form, for quick shop and for a page without a buy box. */
const props = defineProps<{
  choice: ProductChoice
  /** Keeps the button in reach on phones. */
  sticky?: boolean
  /** Reports a chosen option with `choose`, instead of following its link. */
  inPlace?: boolean
}>()
const emit = defineEmits<{ choose: [path: string] }>()

const purchase = providePurchase(toRef(props, 'choice'))

function choose(path: string): void {
  if (props.inPlace) purchase.isChanging.value = true
  else purchase.choose(path)
  emit('choose', path)
}
</script>

<template>
  <div>
    <ProductPurchasePrice class="mt-3" />
    <ProductOptions :choice="choice" :in-place="inPlace" @choose="choose" />
    <ProductAddForm :sticky="sticky" class="mt-6" />
  </div>
</template>
