<script setup lang="ts">
import type { ProductFact } from '#vetrina/shared/product'

const props = defineProps<{ facts: ProductFact[] }>()

const t = useT()
const shortFacts = computed(() => props.facts.filter((fact) => !fact.long))
const longFacts = computed(() => props.facts.filter((fact) => fact.long))
</script>

<template>
  <div class="border-t text-sm">
    <UiFold v-if="shortFacts.length" :title="t('product.details')">
      <dl class="grid grid-cols-2 gap-x-4 gap-y-2">
        <template v-for="fact in shortFacts" :key="fact.label">
          <dt class="text-muted">{{ fact.label }}</dt>
          <dd><ProductFactValues :values="fact.values" /></dd>
        </template>
      </dl>
    </UiFold>
    <UiFold v-for="fact in longFacts" :key="fact.label" :title="fact.label">
      <ProductFactValues :values="fact.values" class="text-muted" />
    </UiFold>
  </div>
</template>
