<script setup lang="ts">
import type { ProductChoice } from '#vetrina/kit/app'

const MAX_LENGTH = 20

defineProps<{ choice: ProductChoice }>()

const t = useT()
</script>

<template>
  <label class="mb-4 block text-sm">
    {{ t('engraving.label') }}
    <input
      name="properties[Engraving]"
      :maxlength="MAX_LENGTH"
      autocomplete="off"
      class="field mt-1"
    />
    <span class="mt-1 block text-muted">{{ t('engraving.hint', { max: MAX_LENGTH }) }}</span>
  </label>
</template>
