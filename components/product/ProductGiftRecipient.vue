<script setup lang="ts">
import {
  IF_PRESENT,
  recipientFields,
  SEND_ON,
  SEND_TO_RECIPIENT,
  sendingDays,
  ZONE_OFFSET,
} from '#vetrina/shared/gift-recipient'

const t = useT()
const fields = recipientFields(t)

// The page is cached for everyone, so today and the time zone are known only in the browser.
const offset = ref<number>()
const days = ref<{ min: string; max: string }>()
onMounted(() => {
  const now = new Date()
  offset.value = now.getTimezoneOffset()
  days.value = sendingDays(now, offset.value)
})
</script>

<template>
  <fieldset class="min-w-0 space-y-4">
    <legend class="text-sm">
      <span class="block font-medium">{{ t('purchase.recipient') }}</span>
      <span class="text-muted">{{ t('purchase.recipientHint') }}</span>
    </legend>
    <ProductLineField
      v-for="field in fields"
      :key="field.key"
      :field="field"
      :days="field.key === SEND_ON ? days : undefined"
    />
    <input type="hidden" :name="`properties[${SEND_TO_RECIPIENT}]`" :value="IF_PRESENT" />
    <input type="hidden" :name="`properties[${ZONE_OFFSET}]`" :value="offset" />
  </fieldset>
</template>
