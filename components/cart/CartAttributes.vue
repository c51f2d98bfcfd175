<script setup lang="ts">
import { visibleAttributes } from '#vetrina/shared/attributes'
import type { Attribute } from '#vetrina/shared/attributes'
import { formatDay } from '#vetrina/shared/dates'
import { isDay, namesRecipient, recipientFields } from '#vetrina/shared/gift-recipient'

const props = defineProps<{ attributes: Attribute[] }>()

const t = useT()
const { market } = useMarket()

/** A gift card's recipient has English keys, which are shown in the shopper's language. */
const rows = computed(() => {
  const known = namesRecipient(props.attributes) ? recipientFields(t) : []
  return visibleAttributes(props.attributes).map(({ key, value }) => {
    const field = known.find((candidate) => candidate.key === key)
    const isDate = field?.type === 'date' && isDay(value)
    const text = isDate ? formatDay(value, market.languageTag) : value
    return { key, label: field?.label ?? key, text }
  })
})
</script>

<template>
  <div v-if="rows.length" class="whitespace-pre-line text-muted [overflow-wrap:anywhere]">
    <p v-for="{ key, label, text } in rows" :key="key">
      <bdi>{{ label }}</bdi>: <bdi>{{ text }}</bdi>
    </p>
  </div>
</template>
