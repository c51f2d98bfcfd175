<script setup lang="ts">
import type { ProductFact } from '#vetrina/shared/product'

const props = defineProps<{ facts: ProductFact[] }>()

const t = useT()
const short = computed(() => props.facts.filter((fact) => !fact.long))
</script>

<template>
  <div class="border-t text-sm">
    <UiFold v-if="short.length" :title="t('product.details')">
      <dl class="grid grid-cols-2 gap-x-4 gap-y-2">
        <template v-for="fact in short" :key="fact.label">
          <dt class="text-muted">{{ fact.label }}</dt>
          <dd><ProductFactValues :values="fact.values" /></dd>
        </template>
      </dl>
    </UiFold>
    <UiFold v-for="fact in facts.filter(({ long }) => long)" :key="fact.label" :title="fact.label">
      <ProductFactValues :values="fact.values" class="text-muted" />
    </UiFold>
  </div>
</template>
